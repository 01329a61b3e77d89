package dev.namo.planners.portfolio;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Scheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The stage for a robot that starts wedged in a gap. No grid has a path through that, but the robot may slide along
 * what it overlaps. So each such slide is followed until the robot is free, and the trip is searched anew from there.
 */
public final class SlidingStart {
    private static final Budget SLICE = Budget.ofExpansions(256);

    /** The robot's poses along a slide are this many to its radius. */
    private static final int POSES_IN_A_RADIUS = 8;

    private final Attempt attempt;
    private final Problem problem;
    private final Meter meter;
    private final Collider collider;

    private SlidingStart(Attempt attempt) {
        this.attempt = attempt;
        problem = attempt.problem();
        meter = attempt.meter();
        collider = new Collider(problem, meter);
    }

    /**
     * The stage for an attempt.
     *
     * @param search makes the search for the trip from the end of a slide
     */
    public static Task<?> of(Attempt attempt, Function<Attempt, Task<?>> search) {
        return Task.later(() -> {
            // A robot that comes out of a gap touches its side, so it cannot have kept a clearance.
            if (attempt.isSettled() || attempt.problem().robot().clearance() > 0) {
                return Task.nothing();
            }
            return new SlidingStart(attempt).searchEveryDirection(search);
        });
    }

    private Task<?> searchEveryDirection(Function<Attempt, Task<?>> search) {
        if (!collider.robotStartsInAnything()) {
            return Task.nothing();
        }
        Scheduler slides = new Scheduler(meter, attempt::isSettled);
        for (double direction : directions()) {
            slides.add(1, 0, Task.later(() -> slideAndSearch(direction, search)));
        }
        return slides;
    }

    private Task<?> slideAndSearch(double direction, Function<Attempt, Task<?>> search) {
        Optional<Pose> end = endOfSlide(direction);
        if (end.isEmpty()) {
            return Task.nothing();
        }
        Problem rest = problem.toBuilder().from(end.get()).build();
        Budget budget = Budget.unlimited()
                .withMemory(meter.memoryLimit() / 2 + 1)
                .cancelledWhen(() -> {
                    meter.check();
                    return false;
                });
        return resume(new Attempt("auto", rest, budget, attempt.switches(), search));
    }

    /** The directions that the drive has, and for a holonomic one those along the edges that the robot overlaps. */
    private List<Double> directions() {
        List<Double> axes = new ArrayList<>(List.of(problem.start().heading()));
        if (problem.robot().drive() == Drive.HOLONOMIC) {
            addAxesOfNearEdges(axes);
        }
        List<Double> directions = new ArrayList<>(axes);
        if (problem.robot().reverse()) {
            axes.forEach(axis -> directions.add(axis + Math.PI));
        }
        return directions;
    }

    private void addAxesOfNearEdges(List<Double> axes) {
        Pose start = problem.start();
        double radius = problem.robot().radius();
        Edges edges = collider.edgesNear(start.x(), start.y(), radius);
        for (int e = 0; e < edges.size(); e++) {
            double axis = PortableMath.atan2(edges.by(e) - edges.ay(e), edges.bx(e) - edges.ax(e));
            boolean isNear = edges.distanceSquared(e, start.x(), start.y()) < radius * radius;
            boolean isNew = axes.stream().allMatch(known -> Math.abs(PortableMath.sin(known - axis)) > 1e-6);
            if (isNear && isNew) {
                axes.add(axis);
            }
        }
    }

    /** The first pose in a direction at which the robot is free or at a goal, if it can slide there. */
    private Optional<Pose> endOfSlide(double direction) {
        Pose line = problem.start().withHeading(direction);
        double spacing = problem.robot().radius() / POSES_IN_A_RADIUS;
        double length = lengthToAGoal(line);
        for (int i = 1; ; i++) {
            meter.expand();
            Pose pose = along(line, Math.min(length, i * spacing));
            if (i * spacing >= length
                    || !problem.world().bounds().contains(pose.x(), pose.y())
                    || collider.overlap(collider.robot(), pose) == Collider.NOTHING) {
                // The grid has the paths from a pose this near, and would only find them again.
                boolean isNear = i * spacing < length && i * spacing <= problem.overlap();
                return !isNear && collider.isFree(problem.start(), pose) ? Optional.of(pose) : Optional.empty();
            }
        }
    }

    private double lengthToAGoal(Pose line) {
        double least = Double.POSITIVE_INFINITY;
        for (Goal goal : problem.goals()) {
            double length = line.toLocal(goal.position()).x();
            if (length > 0 && goal.isMetBy(along(line, length), problem.tolerance())) {
                least = Math.min(least, length);
            }
        }
        return least;
    }

    private Pose along(Pose line, double length) {
        Point place = line.toWorld(Point.of(length, 0));
        return Pose.of(place.x(), place.y(), problem.start().heading());
    }

    /** Searches one more slice of the trip from the end of a slide, and offers the whole plan once there is one. */
    private Task<?> resume(Attempt rest) {
        return Task.later(() -> {
            long before = rest.meter().expansions();
            Optional<Outcome> outcome = rest.advance(SLICE);
            meter.expand((int) (rest.meter().expansions() - before));
            meter.check();
            if (outcome.isEmpty()) {
                return resume(rest);
            }
            if (outcome.get().isSolved()) {
                List<Step> steps = new ArrayList<>();
                steps.add(Step.walk(List.of(problem.start(), rest.problem().start())));
                steps.addAll(outcome.get().orElseThrow().steps());
                attempt.offer(steps);
            }
            return Task.nothing();
        });
    }
}
