package dev.namo.control.loop;

import dev.namo.api.internal.PortableMath;
import dev.namo.api.Drive;
import dev.namo.api.Point;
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
 * Follows one timed step, by the law of Kanayama and others (<i>A Stable Tracking Control Method for an Autonomous
 * Mobile Robot</i>, 1990). The step's clock waits for a robot that lags, so that it never cuts a corner to catch up,
 * and a base that is slowed from outside is still asked for the planned velocity. To slow the robot or to stop it on
 * its path, the clock is run at a lower <i>rate</i>.
 */
final class StepTracker {
    /** The share of an error along the way, or of the heading, that is taken out in a second. More passes on noise. */
    private static final double GAIN = 2;

    /** A differential drive takes out an error to the side over about this many metres. */
    private static final double SETTLING_DISTANCE = 0.3;

    /** The clock starts to slow at half this lag, in metres, and stands at this. */
    private static final double MOST_LAG = 0.08;

    /** The robot has stalled when the clock has kept less than this share of its rate for a second. */
    private static final double STALLING = 0.12;

    /** The clock gains at most these seconds in a tick on a robot that is ahead. */
    private static final double CATCH_UP = 0.1;

    /** A robot that is within these seconds of rest stops exactly at a stop line. */
    private static final double CREEPING = 0.2;

    /** The step is over this many seconds after its clock, or once the error is under the metres that follow. */
    private static final double SETTLING_TIME = 0.8;

    /** The planned velocity is looked at this often on the way to a stop that is near. */
    private static final int LOOKS_AHEAD = 3;

    private static final double SETTLED = 0.006;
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

    TimedStep step() {
        return step;
    }

    /** The world in which the step was found to be free. */
    World planned() {
        return planned;
    }

    double clock() {
        return clock;
    }

    double end() {
        return end;
    }

    /** The time of the step that the robot itself has got to. */
    double reached() {
        return Math.max(0, clock - lag);
    }

    /** The share of the planned velocity that the robot is asked for. */
    double rate() {
        return rate;
    }

    /** Whether the robot is at rest where the step ends. */
    boolean hasStopped() {
        return clock >= end && rate == 0;
    }

    /** The robot's way from a time on. */
    Step rest(double time) {
        List<Pose> poses = new ArrayList<>(List.of(step.pose(time)));
        for (int i = 0; i < step.times().size(); i++) {
            if (step.times().get(i) > time && step.times().get(i) <= end) {
                poses.add(step.sampled().robot().get(i));
            }
        }
        return Step.walk(poses);
    }

    /** Where the robot should be, in its own frame. */
    Pose error() {
        return error;
    }

    /** Whether the robot has not kept up for over a second. */
    boolean isStalled() {
        return stalled > 1;
    }

    boolean isDone() {
        return clock >= end
                && (settling >= SETTLING_TIME
                        || Math.abs(error.x()) + METRES_PER_RADIAN * Math.abs(error.heading()) < SETTLED);
    }

    /** The seconds in which the robot could stop from its planned velocity. */
    double brakingTime() {
        return brakingTime(clock);
    }

    private double brakingTime(double time) {
        return Math.max(1e-3, Base.brakingTime(robot, step.velocity(time)) / Margins.EFFORT);
    }

    /** The first time from some time on at which the robot can be at rest, or else the end. */
    double soonestStop(double time) {
        return Math.min(end, Math.max(time, clock + rate * rate * brakingTime() / 2));
    }

    /** Ends the step early. */
    void endAt(double time) {
        end = Math.min(end, time);
        clock = Math.min(clock, end);
    }

    /** Notes that the base has been told to stand at once. */
    void halt() {
        rate = 0;
    }

    /**
     * The velocity for the next tick, which is taken to be as long as the last.
     *
     * @param stop the time of the step that the robot must not pass
     * @param speed the most that it may go, in m/s
     */
    Twist command(StateEstimate.Poses now, double tick, double stop, double speed) {
        double next = clock + rate * keepingUp * tick + (load == null ? Math.min(CATCH_UP, Math.max(0, -lag)) : 0);
        boolean creeps = clock <= stop && rate * brakingTime() < CREEPING;
        clock = Math.min(end, creeps ? Math.min(stop, next) : next);
        settling += clock >= end ? tick : 0;
        Pose wanted = step.pose(clock);
        Pose object = load == null ? Pose.ORIGIN : step.object(0, clock);
        error = now.robot().toLocal(load == null ? wanted : load.aim(now, new StateEstimate.Poses(wanted, object)));
        adjustRate(tick, load != null && load.needsPause() ? Double.NEGATIVE_INFINITY : stop, speed);
        Twist planned = clock >= end
                ? Twist.ZERO
                : step.velocity(clock + rate * tick / 2).times(rate);
        Twist tracking = track(planned);
        if (load != null) {
            tracking = load.steer(
                    tracking, planned, now, new StateEstimate.Poses(wanted, object), wanted.distanceTo(step.pose(end)));
        }
        return clock >= stop && rate == 0 ? Twist.ZERO : tracking;
    }

    /** An error along the planned motion holds back the clock. Any other that feedback can mend slows the robot. */
    private void adjustRate(double tick, double stop, double speed) {
        Twist planned = step.velocity(clock);
        Vector3 motion = new Vector3(planned.forward(), planned.left(), METRES_PER_RADIAN * planned.turn());
        Vector3 off = new Vector3(
                error.x(), robot.drive() == Drive.HOLONOMIC ? error.y() : 0, METRES_PER_RADIAN * error.heading());
        double pace = motion.length();
        double behind = pace < 1e-6 ? 0 : off.dot(motion) / pace;
        double steady = share(Math.sqrt(Math.max(0, off.dot(off) - behind * behind)));
        keepingUp = share(behind);
        lag = behind > 0 ? behind / pace : Math.min(0, behind + MOST_LAG / 2) / Math.max(1e-6, pace);
        stalled = clock < Math.min(stop, end) ? Math.max(0, stalled + tick * (1 - keepingUp * steady / STALLING)) : 0;
        rate = rateAfter(clock, rate, Math.min(steady, speed / planned.speed()), stop, tick);
    }

    private static double share(double error) {
        return Math.max(0, Math.min(1, 2 - 2 * error / MOST_LAG));
    }

    /** The rate some seconds after one at a time, as near to a wanted one as the accelerations and a stop allow. */
    double rateAfter(double time, double before, double wanted, double stop, double seconds) {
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
        double longest = 0;
        for (int i = 1; i <= LOOKS_AHEAD && left > 0 && left < Base.brakingTime(robot, fastest); i++) {
            longest = Math.max(longest, brakingTime(time + left * i / LOOKS_AHEAD));
        }
        return longest;
    }

    private Twist track(Twist planned) {
        if (robot.drive() == Drive.HOLONOMIC) {
            Point ahead = Pose.of(0, 0, error.heading()).toWorld(Point.of(planned.forward(), planned.left()));
            return new Twist(
                    ahead.x() + GAIN * error.x(),
                    ahead.y() + GAIN * error.y(),
                    planned.turn() + GAIN * error.heading());
        }
        double speed = planned.forward();
        double forward = speed * PortableMath.cos(error.heading()) + GAIN * error.x();
        double turn = planned.turn()
                + speed * error.y() / (SETTLING_DISTANCE * SETTLING_DISTANCE)
                + Math.max(robot.turningRadius() > 0 ? 0 : GAIN, 1.8 * Math.abs(speed) / SETTLING_DISTANCE)
                        * PortableMath.sin(error.heading());
        return new Twist(forward, 0, turn);
    }
}
