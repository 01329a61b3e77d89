package dev.namo.control.loop;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.Twist;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drives one step at a time within the robot's limits, and joins a new walk to the one under way without a stop. */
final class Base {
    /** How far the rounding of a joined walk may have moved the place where the robot is, in metres. */
    private static final double JOINED = 0.015;

    private static final double JOIN_SEARCH = 0.01;

    private final Problem problem;
    private @Nullable StepTracker tracker;
    private @Nullable StepTracker next;
    private Twist last = Twist.ZERO;
    private double still = Double.POSITIVE_INFINITY;

    Base(Problem problem) {
        this.problem = problem;
    }

    /** The step under way, if there is one. */
    Optional<StepTracker> tracker() {
        return Optional.ofNullable(tracker);
    }

    /** The step under way, and the one that waits for it. */
    List<StepTracker> trackers() {
        return Stream.of(tracker, next).filter(Objects::nonNull).toList();
    }

    /** For how many seconds it has had no step, and been told to stand. */
    double still() {
        return tracker == null ? still : 0;
    }

    /** Brakes at once. */
    void abort() {
        tracker = null;
        next = null;
    }

    /** Drops all but the step under way, and ends that by a time. Says where, if there is such a step. */
    Optional<Pose> stopBy(double time) {
        next = null;
        return tracker().map(current -> current.stopBy(time));
    }

    /** Takes a walk that was planned in a problem, from where the robot stands or where the walk under way ends. */
    void follow(Problem planned, Step step) {
        StepTracker joined = tracker == null ? null : joined(tracker, planned, step);
        if (joined != null) {
            tracker = joined;
        } else if (tracker == null) {
            tracker = new StepTracker(problem, planned.world(), timed(planned, step), null, 0);
        } else {
            next = new StepTracker(problem, planned.world(), timed(planned, step), null, 0);
        }
    }

    /** Takes a step with a load, from rest. */
    void carry(World planned, TimedStep step, Load load) {
        tracker = new StepTracker(problem, planned, step, load, 0);
    }

    private static TimedStep timed(Problem planned, Step step) {
        return TimedStep.of(planned, List.of(step)).get(0);
    }

    /** A trajectory starts from rest, so the joined one starts far enough back to be up to speed where the robot is. */
    private @Nullable StepTracker joined(StepTracker current, Problem planned, Step walk) {
        TimedStep old = current.step();
        double since = current.clock() - 2 * current.brakingTime();
        List<Pose> poses = new ArrayList<>();
        for (int i = 0; old.times().get(i) < current.end(); i++) {
            if (old.times().get(i + 1) > since) {
                poses.add(old.sampled().robot().get(i));
            }
        }
        poses.addAll(walk.robot());
        TimedStep step = timed(planned, Step.walk(poses));
        Pose here = old.pose(current.clock());
        Twist velocity = old.velocity(current.clock());
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (double time = 0; time <= 3 * current.brakingTime() + 1; time += JOIN_SEARCH) {
            Pose pose = step.pose(time);
            double apart = pose.distanceTo(here)
                    + 0.2 * Math.abs(pose.turnTo(here))
                    + 0.02 * Math.abs(step.velocity(time).forward() - velocity.forward());
            best = apart < least ? time : best;
            least = Math.min(least, apart);
        }
        return least <= JOINED ? new StepTracker(problem, planned.world(), step, null, best) : null;
    }

    Twist command(StateEstimate.Poses now, double tick, boolean paused) {
        Twist wanted = tracker == null ? Twist.ZERO : tracker.command(now, tick, paused);
        if (tracker != null && tracker.isDone()) {
            tracker = next;
            next = null;
            wanted = Twist.ZERO;
        }
        still = last.equals(Twist.ZERO) ? still + tick : 0;
        last = limited(wanted, tick);
        still = last.equals(Twist.ZERO) ? still : 0;
        return last;
    }

    private Twist limited(Twist wanted, double tick) {
        Robot robot = problem.robot();
        double forward = robot.reverse() ? wanted.forward() : Math.max(0, wanted.forward());
        double share = Math.min(1, robot.speed() / wanted.speed());
        double x = share * forward - last.forward();
        double y = share * wanted.left() - last.left();
        double reached = Math.min(1, robot.acceleration() * tick / Math.max(1e-12, Planar.length(x, y)));
        forward = last.forward() + reached * x;
        double most = robot.turningRadius() > 0
                ? Math.min(robot.turnRate(), Math.abs(forward) / robot.turningRadius())
                : robot.turnRate();
        double turn = last.turn() + within(wanted.turn() - last.turn(), robot.turnAcceleration() * tick);
        return new Twist(forward, last.left() + reached * y, within(turn, most));
    }

    private static double within(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
