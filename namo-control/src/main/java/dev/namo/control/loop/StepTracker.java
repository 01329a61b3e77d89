package dev.namo.control.loop;

import dev.namo.api.Drive;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.control.Twist;
import dev.namo.control.trajectory.internal.TimedStep;
import org.jspecify.annotations.Nullable;

/**
 * Follows one timed step, by the law of Kanayama and others (<i>A Stable Tracking Control Method for an Autonomous
 * Mobile Robot</i>, 1990). The step's clock slows while the robot lags, so that it never cuts a corner to catch up.
 */
final class StepTracker {
    /** The share of an error along the way, or of the heading, that is taken out in a second. More passes on noise. */
    private static final double GAIN = 2;

    /** A differential drive takes out an error to the side over about this many metres. */
    private static final double SETTLING_DISTANCE = 0.3;

    /** The clock starts to slow at half this lag, in metres, and stands at this. */
    private static final double MOST_LAG = 0.08;

    /** The step is over this many seconds after its clock, or once the error is under the metres that follow. */
    private static final double SETTLING_TIME = 0.8;

    private static final double SETTLED = 0.006;
    private static final double METRES_PER_RADIAN = 0.3;

    private final Robot robot;
    private final World planned;
    private final TimedStep step;
    private final @Nullable Load load;

    private double clock;
    private double end;
    private double rate = 1;
    private double settling;
    private double stalled;
    private Pose error = Pose.ORIGIN;

    /**
     * A tracker that joins a step at a time.
     */
    StepTracker(Problem problem, World planned, TimedStep step, @Nullable Load load, double clock) {
        this.planned = planned;
        this.robot = problem.robot();
        this.step = step;
        this.load = load;
        this.clock = clock;

        end = step.duration();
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
        Twist planned = step.velocity(clock);
        return Math.max(
                1e-3,
                Math.max(planned.speed() / robot.acceleration(), Math.abs(planned.turn()) / robot.turnAcceleration())
                        / Margins.EFFORT);
    }

    /** Ends the step early, at one of its written poses: the first from a time on that the robot can stop at. */
    Pose stopBy(double time) {
        double soonest = Math.max(time, clock + brakingTime() / 2);
        end = Math.min(
                end,
                step.times().stream()
                        .filter(written -> written >= soonest)
                        .findFirst()
                        .orElse(end));
        return step.pose(end);
    }

    /** The velocity for the next tick, which is taken to be as long as the last. */
    Twist command(StateEstimate.Poses now, double tick, boolean paused) {
        clock = Math.min(end, clock + rate * tick);
        settling += clock >= end ? tick : 0;
        Pose wanted = step.pose(clock);
        Pose object = load == null ? Pose.ORIGIN : step.object(0, clock);
        error = now.robot().toLocal(load == null ? wanted : load.aim(now, new StateEstimate.Poses(wanted, object)));
        adjustRate(tick, paused || (load != null && load.needsPause()));
        Twist planned = clock >= end
                ? Twist.ZERO
                : step.velocity(clock + rate * tick / 2).times(rate);
        Twist tracking = track(planned);
        if (load != null) {
            tracking = load.steer(
                    tracking, planned, now, new StateEstimate.Poses(wanted, object), wanted.distanceTo(step.pose(end)));
        }
        return paused && rate == 0 ? Twist.ZERO : tracking;
    }

    private void adjustRate(double tick, boolean paused) {
        double along = robot.drive() == Drive.HOLONOMIC ? Pose.ORIGIN.distanceTo(error) : Math.abs(error.x());
        double lag = Math.max(along, METRES_PER_RADIAN * Math.abs(error.heading()));
        double wanted = paused ? 0 : Math.max(0, Math.min(1, 2 - 2 * lag / MOST_LAG));
        stalled = !paused && wanted < 0.3 ? stalled + tick : 0;
        double braking = brakingTime();
        if (end < step.duration()) {
            wanted = Math.min(wanted, Math.sqrt(2 * (end - clock) / braking));
        }
        rate = Math.max(rate - tick / braking, Math.min(rate + tick / braking, wanted));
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
        double forward = speed * Math.cos(error.heading()) + GAIN * error.x();
        double turn = planned.turn()
                + speed * error.y() / (SETTLING_DISTANCE * SETTLING_DISTANCE)
                + Math.max(robot.turningRadius() > 0 ? 0 : GAIN, 1.8 * Math.abs(speed) / SETTLING_DISTANCE)
                        * Math.sin(error.heading());
        return new Twist(forward, 0, turn);
    }
}
