package dev.namo.control.tracking;

import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.Twist;
import dev.namo.control.trajectory.internal.SpeedZones;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Task;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Drives one step at a time within the robot's limits, and joins a new walk to the one under way without a stop. */
public final class MobileBase {
    /** The share of the robot's accelerations and turn rate that a trajectory uses. The rest is for feedback. */
    public static final double PLANNED_SHARE = 0.8;

    private final Robot robot;
    private final SpeedZones zones;
    private final double delay;
    private @Nullable StepTracker tracker;
    private @Nullable StepTracker next;
    private Twist last = Twist.ZERO;
    private double secondsAtRest = Double.POSITIVE_INFINITY;

    public MobileBase(Problem problem, double delay) {
        robot = problem.robot();
        zones = new SpeedZones(problem.speedLimits());
        this.delay = delay;
    }

    /** The seconds in which a robot can brake from a velocity to rest. */
    public static double brakingTime(Robot robot, Twist twist) {
        return Math.max(twist.speed() / robot.acceleration(), Math.abs(twist.turn()) / robot.turnAcceleration());
    }

    /** The step under way, if there is one. */
    public Optional<StepTracker> tracker() {
        return Optional.ofNullable(tracker);
    }

    /** The step that waits for the one under way. */
    public Optional<StepTracker> next() {
        return Optional.ofNullable(next);
    }

    /** Whether it has no step, and the command to stand has taken effect. */
    public boolean stands() {
        return tracker == null && secondsAtRest > delay;
    }

    /** Whether the last command was to stand. */
    public boolean isAtRest() {
        return last.equals(Twist.ZERO);
    }

    /** Brakes at once. */
    public void abort() {
        tracker = null;
        next = null;
    }

    /** Drops all but the step under way, and ends that at a time. */
    public void endAt(double time) {
        next = null;
        tracker().ifPresent(current -> current.endAt(time));
    }

    /** Takes a step from rest, with its load if it has one. */
    public void start(World planned, TimedStep step, @Nullable Load load) {
        tracker = new StepTracker(robot, planned, step, load);
        next = null;
    }

    /**
     * The task of timing and taking a walk that was planned in a problem, from where the robot stands or where the walk
     * under way ends. The robot drives on meanwhile.
     */
    public Task<StepTracker> follow(Problem planned, Step walk) {
        StepTracker current = tracker;
        if (current == null || current.hasStopped()) {
            return followFromRest(planned, walk);
        }
        WalkJoin join = new WalkJoin(current);
        return TimedStep.timing(planned, join.joinedTo(walk), true).then(joined -> {
            // The old walk may have ended while the joined one was being timed.
            OptionalDouble time = current.equals(tracker) ? join.timeOfChangeover(joined) : OptionalDouble.empty();
            if (time.isEmpty()) {
                return followFromRest(planned, walk);
            }
            StepTracker continued = current.continuedBy(planned.world(), joined, time.getAsDouble());
            tracker = continued;
            return Task.done(continued);
        });
    }

    /** The task of timing a walk, and taking it as soon as the robot is at rest. */
    private Task<StepTracker> followFromRest(Problem planned, Step walk) {
        return TimedStep.timing(planned, walk, true).map(step -> {
            StepTracker fresh = new StepTracker(robot, planned.world(), step, null);
            if (tracker == null || tracker.hasStopped()) {
                tracker = fresh;
                next = null;
            } else {
                next = fresh;
            }
            return fresh;
        });
    }

    /**
     * The velocity that tracks the step, within the robot's limits and the problem's.
     *
     * @param stop the time of the step that it must not pass
     * @param speed the most that it may go, in m/s
     */
    public Twist wanted(Poses now, double tick, double stop, double speed) {
        Twist wanted = tracker == null ? Twist.ZERO : tracker.command(now, tick, stop, speed);
        if (tracker != null && tracker.isDone()) {
            tracker = next;
            next = null;
            wanted = Twist.ZERO;
        }
        return limited(wanted, Math.min(robot.speed(), zones.at(now.robot())), tick);
    }

    /** The velocity that brakes as hard as the robot may, on the arc that it is on. */
    public Twist braking(double tick) {
        double seconds = brakingTime(robot, last);
        return seconds <= tick ? Twist.ZERO : last.times(1 - tick / seconds);
    }

    /** Notes what the base has been told, a tick after the command before. */
    public void commanded(Twist twist, double tick) {
        if (last.equals(Twist.ZERO) && twist.equals(Twist.ZERO)) {
            secondsAtRest += tick;
        } else {
            secondsAtRest = 0;
        }
        last = twist;
    }

    /** The velocity nearest to a wanted one that the robot can get to in a tick, at no more than some speed. */
    private Twist limited(Twist wanted, double speed, double tick) {
        double wantedForward = robot.reverse() ? wanted.forward() : Math.max(0, wanted.forward());
        double shareOfSpeed = Math.min(1, speed / wanted.speed());
        double forwardChange = shareOfSpeed * wantedForward - last.forward();
        double leftChange = shareOfSpeed * wanted.left() - last.left();
        double change = Math.max(1e-12, Planar.length(forwardChange, leftChange));
        double shareOfChange = Math.min(1, robot.acceleration() * tick / change);
        double forward = last.forward() + shareOfChange * forwardChange;
        double left = last.left() + shareOfChange * leftChange;

        double mostTurn = robot.turnRate();
        if (robot.turningRadius() > 0) {
            mostTurn = Math.min(mostTurn, Math.abs(forward) / robot.turningRadius());
        }
        double turn = last.turn() + within(wanted.turn() - last.turn(), robot.turnAcceleration() * tick);
        // Adding 0 turns a negative zero, which is not equal to it, into 0.
        return new Twist(forward + 0.0, left + 0.0, within(turn, mostTurn) + 0.0);
    }

    private static double within(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
