package dev.namo.control.execution;

import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.control.internal.LinkActions;
import dev.namo.control.internal.SafetyMargin;
import dev.namo.geometry.collision.EndZones;
import dev.namo.geometry.grid.GridTooLargeException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of a {@link PlanExecutor}: follows a route until it fails, and then finds the next. */
final class Run {
    /** The directions in which a region is looked for, from a plan's end. */
    private static final int BEARINGS = 16;

    private final ExecutorSettings settings;
    private final Observer observer;
    private final Replanner replanner;
    private final Approach approach;
    private final Mover mover;
    private final List<Execution.Replan> replans = new ArrayList<>();

    /** Why a route failed, and the objects still to move in it, or nothing if they cannot be. */
    private record Setback(String reason, Optional<List<String>> order) {}

    Run(ExecutorSettings settings, Problem problem, RobotDriver driver) {
        if (problem.robot().step().isPresent()) {
            throw new UnsupportedProblemException("the executor does not drive a robot with a step");
        }
        if (!problem.via().isEmpty() || EndZones.areIn(problem)) {
            throw new UnsupportedProblemException("the executor serves no via, targetRegion or vacate");
        }
        this.settings = settings;
        boolean hands = Objects.requireNonNull(driver, "driver").hands().isPresent();
        // The furniture is erased from the map once. Each noisy or padded outline would erase more, walls included.
        Problem erased = problem.toBuilder().mapShowsMovables(false).build();
        observer = new Observer(settings, hands ? erased : LinkActions.in(erased), driver);
        replanner = new Replanner(settings, observer);
        Pilot pilot = new Pilot(observer, driver);
        approach = new Approach(observer, replanner, pilot);
        mover = new Mover(settings, driver, observer, approach, pilot);
    }

    Execution execute(@Nullable Plan given) {
        try {
            observer.look();
            PlannedSteps route = given == null ? replanner.afresh() : adopt(given);
            Pose failedAt = null;
            for (Setback setback = follow(route); setback != null; setback = follow(route)) {
                // The same belief and margin would give the plan that has just failed before its first move.
                double margin = route.padding().clearance();
                boolean again = observer.robot().equals(failedAt) && margin / 2 >= replanner.leastMargin();
                failedAt = observer.robot();
                route = recover(setback, again ? margin / 2 : margin);
            }
            return end(true, "arrived");
        } catch (Abort | BudgetExhaustedException | GridTooLargeException e) {
            return end(false, String.valueOf(e.getMessage()));
        }
    }

    /** A plan that was made with no thought of error would fail only once the robot had taken hold. */
    private PlannedSteps adopt(Plan plan) {
        PlannedSteps route = replanner.adopt(plan);
        if (replanner.leavesRoom(plan, route.padding())) {
            return route;
        }
        Setback cramped = new Setback("the given plan leaves too little room for error", Optional.of(route.order()));
        return recover(cramped, route.padding().clearance());
    }

    private PlannedSteps recover(Setback setback, double margin) {
        if (replans.size() >= settings.mostReplans()) {
            throw new Abort("gave up after " + replans.size() + " changes of plan: " + setback.reason());
        }
        Optional<PlannedSteps> inOrder = setback.order().flatMap(order -> replanner.inOrder(order, margin));
        replans.add(new Execution.Replan(setback.reason(), inOrder.isEmpty()));
        return inOrder.orElseGet(replanner::afresh);
    }

    private @Nullable Setback follow(PlannedSteps route) {
        List<Step> steps = route.manipulations();
        double margin = route.padding().clearance();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            List<String> order = stillToMove(route, i);
            Optional<Replanner.Loosening> loosening =
                    margin > 0 && route.padding().isTight(PlannedSteps.held(step)) && mover.isInPlace(step)
                            ? replanner.loosen(step, order, margin)
                            : Optional.empty();
            if (loosening.isPresent()) {
                Setback setback =
                        manipulate(loosening.get().step(), loosening.get().padding(), order);
                return setback != null ? setback : follow(loosening.get().rest());
            }
            Setback setback = manipulate(step, route.padding(), order);
            if (setback != null) {
                return setback;
            }
        }
        String failure = arrive(route, margin);
        return failure == null ? null : new Setback(failure, Optional.of(stillToMove(route, steps.size())));
    }

    /** The object before may have been left a little short, so it may be moved once more. */
    private static List<String> stillToMove(PlannedSteps route, int done) {
        List<String> order = route.order();
        return order.subList(Math.max(0, done - 1), order.size());
    }

    private @Nullable Setback manipulate(Step step, SafetyMargin padding, List<String> order) {
        String failure = mover.manipulate(step, padding);
        boolean stuck = observer.problem()
                .world()
                .find(PlannedSteps.held(step))
                .filter(Obstacle::isStuck)
                .isPresent();
        return failure == null ? null : new Setback(failure, stuck ? Optional.empty() : Optional.of(order));
    }

    private @Nullable String arrive(PlannedSteps route, double margin) {
        if (observer.problem().hasGoal()) {
            List<Step> steps = route.steps();
            Pose planned = steps.isEmpty()
                    ? observer.robot()
                    : steps.get(steps.size() - 1).end();
            Pose exact = safestEnd(observer.problem(), planned, margin);
            double near = Math.min(Approach.NEAR, observer.problem().tolerance() / 2);
            // The middle of the tolerance leaves the most room for error, but only the plan's end is sure to be free.
            if (!approach.closeIn(() -> Optional.of(exact), near, margin)
                    && !approach.closeIn(() -> Optional.of(planned), near, margin)) {
                return "the way to the goal has closed";
            }
        }
        return observer.isSolved() ? null : "the plan has ended short of the goal or a target";
    }

    /** The middle of the goal that a plan has chosen, or a place within its region, on whose edge a plan ends. */
    private static Pose safestEnd(Problem problem, Pose planned, double margin) {
        Point end = planned.position();
        World world = problem.world();
        Goal goal = problem.goals().stream()
                .min(Comparator.comparingDouble(any -> any.position().distanceTo(end)))
                .orElse(null);
        GoalRegion region = problem.goalRegions().stream()
                .min(Comparator.comparingDouble(any -> any.distanceFrom(end, world)))
                .orElse(null);
        if (goal != null && (region == null || goal.isMetBy(planned, problem.tolerance()))) {
            return Pose.of(
                    goal.position().x(), goal.position().y(), goal.heading().orElse(planned.heading()));
        }
        // The plan's objects were grown by the margin, and their regions with them.
        double depth = margin + Problem.DEFAULT_TOLERANCE;
        List<Pose> inside = IntStream.range(0, BEARINGS)
                .mapToObj(i ->
                        Pose.of(end.x(), end.y(), 2 * Math.PI * i / BEARINGS).toWorld(Pose.of(depth, 0)))
                .filter(pose -> Objects.requireNonNull(region).distanceFrom(pose.position(), world) == 0)
                .toList();
        return inside.isEmpty()
                ? planned
                : Pose.of(
                        inside.stream().mapToDouble(Pose::x).reduce(0, Double::sum) / inside.size(),
                        inside.stream().mapToDouble(Pose::y).reduce(0, Double::sum) / inside.size(),
                        planned.heading());
    }

    private Execution end(boolean arrived, String reason) {
        return new Execution(
                arrived, reason, observer.robot(), observer.problem().world(), mover.moved(), replans);
    }
}
