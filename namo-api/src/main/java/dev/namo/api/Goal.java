package dev.namo.api;

import dev.namo.api.internal.PortableMath;
import java.util.OptionalDouble;

/** Where the robot or an object must end, and perhaps facing which way. */
public record Goal(Point position, OptionalDouble heading) {
    /** How far from a goal's heading a body may end: 5°. */
    public static final double HEADING_TOLERANCE = PortableMath.toRadians(5);

    /** Refuses a heading that is not finite. */
    public Goal {
        Require.coordinate("heading", heading.orElse(0));
    }

    /** A place, with any heading. */
    public static Goal at(double x, double y) {
        return new Goal(Point.of(x, y), OptionalDouble.empty());
    }

    /** A place and a heading. */
    public static Goal at(Pose pose) {
        return new Goal(pose.position(), OptionalDouble.of(pose.heading()));
    }

    /** Whether a pose is within {@code tolerance} metres of the place, and within 5° of the heading if there is one. */
    public boolean isMetBy(Pose pose, double tolerance) {
        return position.distanceTo(pose.position()) <= tolerance
                && Math.abs(Pose.wrap(pose.heading() - heading.orElse(pose.heading()))) <= HEADING_TOLERANCE;
    }

    @Override
    public String toString() {
        return heading.isEmpty()
                ? position.toString()
                : Pose.of(position.x(), position.y(), heading.getAsDouble()).toString();
    }
}
