package dev.namo.control.loop;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.Twist;
import dev.namo.control.trajectory.internal.SpeedZones;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Drives one step at a time within the robot's limits, and joins a new walk to the one under way without a stop. */
final class Base {
    /** How far the rounding of a joined walk may have moved the place where the robot is, in metres. */
    private static final double JOINED = 0.015;

    private static final double JOIN_SEARCH = 0.01;

    private final Robot robot;
    private final SpeedZones zones;
    private final double delay;
    private @Nullable StepTracker tracker;
    private @Nullable StepTracker next;
    private Twist last = Twist.ZERO;
    private double still = Double.POSITIVE_INFINITY;

    Base(Problem problem, double delay) {
        robot = problem.robot();
        zones = new SpeedZones(problem.speedLimits());
        this.delay = delay;
    }

    /** The seconds in which a robot can brake from a velocity to rest. */
    static double brakingTime(Robot robot, Twist twist) {
        return Math.max(twist.speed() / robot.acceleration(), Math.abs(twist.turn()) / robot.turnAcceleration());
    }

    /** The step under way, if there is one. */
    Optional<StepTracker> tracker() {
        return Optional.ofNullable(tracker);
    }

    /** The step that waits for the one under way. */
    Optional<StepTracker> next() {
        return Optional.ofNullable(next);
    }

    /** Whether it has no step, and the command to stand has taken effect. */
    boolean stands() {
        return tracker == null && still > delay;
    }

    /** Whether the last command was to stand. */
    boolean isAtRest() {
        return last.equals(Twist.ZERO);
    }

    /** Brakes at once. */
    void abort() {
        tracker = null;
        next = null;
    }

    /** Drops all but the step under way, and ends that at a time. */
    void endAt(double time) {
        next = null;
        tracker().ifPresent(current -> current.endAt(time));
    }

    /** Takes a step from rest, with its load if it has one. */
    void start(World planned, TimedStep step, @Nullable Load load) {
        tracker = new StepTracker(robot, planned, step, load);
        next = null;
    }

    /**
     * The task of timing and taking a walk that was planned in a problem, from where the robot stands or where the walk
     * under way ends. The robot drives on meanwhile.
     */
    Task<Boolean> follow(Problem planned, Step walk) {
        StepTracker current = tracker;
        Task<Boolean> joining =
                current == null || current.hasStopped() ? Task.done(false) : join(current, planned, walk);
        return joining.then(joined -> joined
                ? Task.done(true)
                : TimedStep.timing(planned, walk, true).map(step -> {
                    if (tracker == null || tracker.hasStopped()) {
                        start(planned.world(), step, null);
                    } else {
                        next = new StepTracker(robot, planned.world(), step, null);
                    }
                    return true;
                }));
    }

    /** A trajectory starts from rest, so the joined one starts far enough back to be up to speed where the robot is. */
    private Task<Boolean> join(StepTracker current, Problem planned, Step walk) {
        TimedStep old = current.step();
        double since = current.clock() - 2 * current.brakingTime();
        List<Pose> poses = new ArrayList<>();
        for (int i = 0; old.times().get(i) < current.end(); i++) {
            if (old.times().get(i + 1) > since) {
                poses.add(old.sampled().robot().get(i));
            }
        }
        poses.addAll(walk.robot());
        return TimedStep.timing(planned, Step.walk(poses), true).map(step -> {
            double latest = current.clock() - since + current.brakingTime() + 1;
            OptionalDouble time = current.equals(tracker) ? timeOfMatch(current, step, latest) : OptionalDouble.empty();
            time.ifPresent(clock -> tracker = current.continuedBy(planned.world(), step, clock));
            return time.isPresent();
        });
    }

    /** The time, up to a latest, at which a step has the robot where a tracker has it now. */
    private static OptionalDouble timeOfMatch(StepTracker current, TimedStep step, double latest) {
        Pose here = current.step().pose(current.clock());
        Twist velocity = current.step().velocity(current.clock());
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (double time = 0; time <= latest; time += JOIN_SEARCH) {
            Pose pose = step.pose(time);
            double apart = pose.distanceTo(here)
                    + 0.2 * Math.abs(pose.turnTo(here))
                    + 0.02 * Math.abs(step.velocity(time).forward() - velocity.forward());
            best = apart < least ? time : best;
            least = Math.min(least, apart);
        }
        return least <= JOINED ? OptionalDouble.of(best) : OptionalDouble.empty();
    }

    /**
     * The velocity that tracks the step, within the robot's limits and the problem's.
     *
     * @param stop the time of the step that it must not pass
     * @param speed the most that it may go, in m/s
     */
    Twist wanted(StateEstimate.Poses now, double tick, double stop, double speed) {
        Twist wanted = tracker == null ? Twist.ZERO : tracker.command(now, tick, stop, speed);
        if (tracker != null && tracker.isDone()) {
            tracker = next;
            next = null;
            wanted = Twist.ZERO;
        }
        return limited(wanted, Math.min(robot.speed(), zones.at(now.robot())), tick);
    }

    /** The velocity that brakes as hard as the robot may, on the arc that it is on. */
    Twist braking(double tick) {
        double seconds = brakingTime(robot, last);
        return seconds <= tick ? Twist.ZERO : last.times(1 - tick / seconds);
    }

    /** Notes what the base has been told, a tick after the command before. */
    void commanded(Twist twist, double tick) {
        still = last.equals(Twist.ZERO) && twist.equals(Twist.ZERO) ? still + tick : 0;
        last = twist;
    }

    private Twist limited(Twist wanted, double speed, double tick) {
        double forward = robot.reverse() ? wanted.forward() : Math.max(0, wanted.forward());
        double share = Math.min(1, speed / wanted.speed());
        double x = share * forward - last.forward();
        double y = share * wanted.left() - last.left();
        double reached = Math.min(1, robot.acceleration() * tick / Math.max(1e-12, Planar.length(x, y)));
        forward = last.forward() + reached * x;
        double most = robot.turningRadius() > 0
                ? Math.min(robot.turnRate(), Math.abs(forward) / robot.turningRadius())
                : robot.turnRate();
        double turn = last.turn() + within(wanted.turn() - last.turn(), robot.turnAcceleration() * tick);
        // Adding 0 turns a negative zero, which is not equal to it, into 0.
        return new Twist(forward + 0.0, last.left() + reached * y + 0.0, within(turn, most) + 0.0);
    }

    private static double within(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
