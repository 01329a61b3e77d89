package dev.namo.control.tracking;

import dev.namo.api.Drive;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.Twist;

/**
 * The feedback law that keeps a base on a moving reference pose. For a differential drive or a car it is that of
 * Kanayama and others (<i>A Stable Tracking Control Method for an Autonomous Mobile Robot</i>, 1990). For a holonomic
 * base it is proportional in each coordinate.
 */
final class TrackingLaw {
    /** The share of an error along the path, or in heading, that is taken out in a second. More passes on noise. */
    private static final double GAIN = 2;

    /** A differential drive takes out an error to the side over about this many metres. */
    private static final double SETTLING_DISTANCE = 0.3;

    /** The damping ratio with which it does so. */
    private static final double DAMPING = 0.9;

    private TrackingLaw() {}

    /**
     * The velocity to drive at.
     *
     * @param planned the velocity of the reference
     * @param error the pose of the reference, in the robot's frame
     */
    static Twist velocity(Robot robot, Twist planned, Pose error) {
        if (robot.drive() == Drive.HOLONOMIC) {
            Point ahead = Pose.of(0, 0, error.heading()).toWorld(Point.of(planned.forward(), planned.left()));
            return new Twist(
                    ahead.x() + GAIN * error.x(),
                    ahead.y() + GAIN * error.y(),
                    planned.turn() + GAIN * error.heading());
        }
        double speed = planned.forward();
        double headingGain = 2 * DAMPING * Math.abs(speed) / SETTLING_DISTANCE;
        if (robot.turningRadius() == 0) {
            // Unlike a car, it can mend its heading at rest.
            headingGain = Math.max(GAIN, headingGain);
        }
        double forward = speed * PortableMath.cos(error.heading()) + GAIN * error.x();
        double turn = planned.turn()
                + speed * error.y() / (SETTLING_DISTANCE * SETTLING_DISTANCE)
                + headingGain * PortableMath.sin(error.heading());
        return new Twist(forward, 0, turn);
    }
}
