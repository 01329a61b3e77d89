package dev.namo.control.tracking;

import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.Twist;
import dev.namo.control.Vector3;
import dev.namo.control.trajectory.internal.TimedStep;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows one timed step. It moves a reference pose along the step by a clock of its own, and the {@link TrackingLaw}
 * steers toward that. The clock waits for a robot that lags, so that the robot never cuts a corner to catch up, and a
 * base that is slowed from outside is still asked for the planned velocity. To slow the robot or to stop it on its
 * path, the clock is run at a <i>rate</i> below 1.
 */
public final class StepTracker {
    /** The clock starts to slow at half this lag, in metres, and stands at this. */
    private static final double MOST_LAG = 0.08;

    /** The robot has stalled when the clock has kept less than this share of its rate for a second. */
    private static final double STALLING = 0.12;

    /** The clock gains at most these seconds in a tick on a robot that is ahead. */
    private static final double CATCH_UP = 0.1;

    /** A robot that is within these seconds of rest stops exactly at a stop line. */
    private static final double CREEPING = 0.2;

    /** The step is over this many seconds after its clock has reached the end, or once the error is settled. */
    private static final double SETTLING_TIME = 0.8;

    /** An error of less than this many metres is settled. */
    private static final double SETTLED = 0.006;

    /** The planned velocity is looked at this many times on the way to a stop that is near. */
    private static final int LOOKS_AHEAD = 3;

    /** The metres of error that a radian counts as. */
    private static final double METRES_PER_RADIAN = 0.3;

    private final Robot robot;
    private final Twist fastest;
    private final World planned;
    private final TimedStep step;
    private final @Nullable Load load;

    private double clock;
    private double end;
    private double rate;

    /** The share of the rate with which the robot keeps up. */
    private double keepingUp = 1;

    /** The seconds of the step by which the robot is behind the clock. */
    private double lag;

    private double settling;
    private double stalled;
    private Pose error = Pose.ORIGIN;

    /** A tracker that starts a step from rest. */
    StepTracker(Robot robot, World planned, TimedStep step, @Nullable Load load) {
        this.planned = planned;
        this.robot = robot;
        fastest = new Twist(robot.speed(), 0, robot.turnRate());
        this.step = step;
        this.load = load;
        end = step.duration();
    }

    /** The tracker that takes over from this one at a time of another walk. */
    StepTracker continuedBy(World world, TimedStep walk, double time) {
        StepTracker next = new StepTracker(robot, world, walk, null);
        next.clock = time;
        next.rate = rate;
        return next;
    }

    public TimedStep step() {
        return step;
    }

    /** The world in which the step was found to be free. */
    public World planned() {
        return planned;
    }

    public double clock() {
        return clock;
    }

    public double end() {
        return end;
    }

    /** The time of the step that the robot itself has got to. */
    public double reached() {
        return Math.max(0, clock - lag);
    }

    /** The share of the planned velocity that the robot is asked for. */
    public double rate() {
        return rate;
    }

    /** Whether the robot is at rest where the step ends. */
    boolean hasStopped() {
        return clock >= end && rate == 0;
    }

    /** The rest of the robot's path, from a time on. */
    public Step rest(double time) {
        List<Pose> poses = new ArrayList<>(List.of(step.pose(time)));
        for (int i = 0; i < step.times().size(); i++) {
            if (step.times().get(i) > time && step.times().get(i) <= end) {
                poses.add(step.sampled().robot().get(i));
            }
        }
        return Step.walk(poses);
    }

    /** Where the robot should be, in its own frame. */
    public Pose error() {
        return error;
    }

    /** Whether the robot has not kept up for over a second. */
    public boolean isStalled() {
        return stalled > 1;
    }

    public boolean isDone() {
        return clock >= end
                && (settling >= SETTLING_TIME
                        || Math.abs(error.x()) + METRES_PER_RADIAN * Math.abs(error.heading()) < SETTLED);
    }

    /** The seconds in which the robot could stop from its planned velocity. */
    public double brakingTime() {
        return brakingTime(clock);
    }

    private double brakingTime(double time) {
        return Math.max(1e-3, MobileBase.brakingTime(robot, step.velocity(time)) / MobileBase.PLANNED_SHARE);
    }

    /** The first time from some time on at which the robot can be at rest, or else the end. */
    public double soonestStop(double time) {
        return Math.min(end, Math.max(time, clock + rate * rate * brakingTime() / 2));
    }

    /** Ends the step early. */
    public void endAt(double time) {
        end = Math.min(end, time);
        clock = Math.min(clock, end);
    }

    /** Notes that the base has been told to stand at once. */
    public void halt() {
        rate = 0;
    }

    /**
     * The velocity for the next tick, which is taken to be as long as the last.
     *
     * @param stop the time of the step that the robot must not pass
     * @param speed the most that it may go, in m/s
     */
    public Twist command(Poses now, double tick, double stop, double speed) {
        advanceClock(tick, stop);
        Poses wanted = new Poses(step.pose(clock), load == null ? Pose.ORIGIN : step.object(0, clock));
        Pose reference = load == null ? wanted.robot() : load.aim(now, wanted);
        error = now.robot().toLocal(reference);
        boolean pausesForLoad = load != null && load.needsPause();
        adjustRate(tick, pausesForLoad ? Double.NEGATIVE_INFINITY : stop, speed);

        Twist feedForward = Twist.ZERO;
        if (clock < end) {
            feedForward = step.velocity(clock + rate * tick / 2).times(rate);
        }
        Twist twist = TrackingLaw.velocity(robot, feedForward, error);
        if (load != null) {
            double metresLeft = wanted.robot().distanceTo(step.pose(end));
            twist = load.steer(twist, feedForward, now, wanted, metresLeft);
        }
        boolean waitsAtStop = clock >= stop && rate == 0;
        return waitsAtStop ? Twist.ZERO : twist;
    }

    private void advanceClock(double tick, double stop) {
        double next = clock + rate * keepingUp * tick;
        if (load == null && lag < 0) {
            next += Math.min(CATCH_UP, -lag);
        }
        boolean canStopExactly = clock <= stop && rate * brakingTime() < CREEPING;
        if (canStopExactly) {
            next = Math.min(stop, next);
        }
        clock = Math.min(end, next);
        if (clock >= end) {
            settling += tick;
        }
    }

    /** An error along the planned motion holds back the clock. Any other that feedback can mend slows the robot. */
    private void adjustRate(double tick, double stop, double speed) {
        Twist velocity = step.velocity(clock);
        Vector3 motion = new Vector3(velocity.forward(), velocity.left(), METRES_PER_RADIAN * velocity.turn());
        double sideways = robot.drive() == Drive.HOLONOMIC ? error.y() : 0;
        Vector3 offset = new Vector3(error.x(), sideways, METRES_PER_RADIAN * error.heading());
        double pace = motion.length();
        double behind = pace < 1e-6 ? 0 : offset.dot(motion) / pace;
        double across = Math.sqrt(Math.max(0, offset.dot(offset) - behind * behind));

        keepingUp = shareOfRate(behind);
        if (behind > 0) {
            lag = behind / pace;
        } else {
            // A small lead is left to feedback.
            lag = Math.min(0, behind + MOST_LAG / 2) / Math.max(1e-6, pace);
        }
        double steadyRate = shareOfRate(across);
        if (clock < Math.min(stop, end)) {
            stalled = Math.max(0, stalled + tick * (1 - keepingUp * steadyRate / STALLING));
        } else {
            stalled = 0;
        }
        rate = rateAfter(clock, rate, Math.min(steadyRate, speed / velocity.speed()), stop, tick);
    }

    /** It is 1 for an error of up to half of {@link #MOST_LAG}, and falls to 0 at the whole. */
    private static double shareOfRate(double error) {
        return Math.max(0, Math.min(1, 2 - 2 * error / MOST_LAG));
    }

    /** The rate some seconds after one at a time, as near to a wanted one as the accelerations and a stop allow. */
    public double rateAfter(double time, double before, double wanted, double stop, double seconds) {
        double braking = brakingTime(time);
        double left = Math.min(stop, end < step.duration() ? end : Double.POSITIVE_INFINITY) - time;
        // The root is that of r² braking / 2 + r seconds / 2 = left, so that the last tick ends at the stop.
        double longest = Math.max(braking, longestBrakingTime(time, left));
        double half = seconds / (2 * longest);
        double stopping = left > 0 ? Math.sqrt(half * half + 2 * left / longest) - half : 0;
        return Math.max(before - seconds / braking, Math.min(before + seconds / braking, Math.min(wanted, stopping)));
    }

    /** A step that gathers speed takes longer to brake from further on, so braking for a stop there begins sooner. */
    private double longestBrakingTime(double time, double left) {
        if (left <= 0 || left >= MobileBase.brakingTime(robot, fastest)) {
            return 0;
        }
        double longest = 0;
        for (int i = 1; i <= LOOKS_AHEAD; i++) {
            longest = Math.max(longest, brakingTime(time + left * i / LOOKS_AHEAD));
        }
        return longest;
    }
}
