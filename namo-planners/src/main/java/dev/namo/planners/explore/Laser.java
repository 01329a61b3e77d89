package dev.namo.planners.explore;

/**
 * A range finder at the robot's origin. It has no noise and no gaps between its rays, and sees through nothing.
 *
 * @param range how far it sees, in metres
 * @param fieldOfView the angle that it covers, centred on the robot's heading; 2π is all round
 */
public record Laser(double range, double fieldOfView) {
    /** Refuses a range that is not positive, and an angle that is not positive or is over 2π. */
    public Laser {
        if (!(range > 0 && Double.isFinite(range))) {
            throw new IllegalArgumentException("range must be positive and finite, but is " + range);
        }
        if (!(fieldOfView > 0 && fieldOfView <= 2 * Math.PI)) {
            throw new IllegalArgumentException(
                    "the field of view must be over 0 and at most 2 pi radians, but is " + fieldOfView);
        }
    }

    /** A laser that sees all round. */
    public static Laser of(double range) {
        return new Laser(range, 2 * Math.PI);
    }
}
