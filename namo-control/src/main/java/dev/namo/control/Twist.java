package dev.namo.control;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;

/**
 * The velocity of a base in its own frame, as ROS's {@code geometry_msgs/Twist} has it.
 *
 * @param forward {@code linear.x}, in m/s
 * @param left {@code linear.y}, in m/s; zero unless the drive is holonomic
 * @param turn {@code angular.z}, in rad/s
 */
public record Twist(double forward, double left, double turn) {
    /** Standing still. */
    public static final Twist ZERO = new Twist(0, 0, 0);

    /** Refuses values that are not finite. */
    public Twist {
        if (!Double.isFinite(forward + left + turn)) {
            throw new IllegalArgumentException(
                    "a twist must be finite, but has forward " + forward + ", left " + left + " and turn " + turn);
        }
    }

    /** The speed over the floor, whichever way. */
    public double speed() {
        return Math.sqrt(forward * forward + left * left);
    }

    /** The same motion, some times as fast. */
    public Twist times(double factor) {
        return new Twist(factor * forward, factor * left, factor * turn);
    }

    /** Where a base ends that keeps this velocity for some seconds. */
    public Pose after(Pose start, double seconds) {
        double half = turn * seconds / 2;
        double chord = seconds * (Math.abs(half) < 1e-9 ? 1 : PortableMath.sin(half) / half);
        return start.withHeading(start.heading() + half).toWorld(Pose.of(chord * forward, chord * left, half));
    }
}
