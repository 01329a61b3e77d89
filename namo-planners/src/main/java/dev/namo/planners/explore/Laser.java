package dev.namo.planners.explore;

/** A range finder at the robot's origin. It has no noise and no gaps between its rays, and sees through nothing. */
public final class Laser {
    private final double range;
    private final double fieldOfView;

    private Laser(double range, double fieldOfView) {
        this.range = range;
        this.fieldOfView = fieldOfView;
    }

    /** A laser that sees all round, as far as some metres. */
    public static Laser of(double range) {
        if (!(range > 0 && Double.isFinite(range))) {
            throw new IllegalArgumentException("range must be positive and finite, but is " + range);
        }
        return new Laser(range, 2 * Math.PI);
    }

    /** This laser with another {@link #fieldOfView}, which is over 0 and at most 2π. */
    public Laser withFieldOfView(double radians) {
        if (!(radians > 0 && radians <= 2 * Math.PI)) {
            throw new IllegalArgumentException(
                    "the field of view must be over 0 and at most 2 pi radians, but is " + radians);
        }
        return new Laser(range, radians);
    }

    /** How far it sees, in metres. */
    public double range() {
        return range;
    }

    /** The angle that it covers, centred on the robot's heading. */
    public double fieldOfView() {
        return fieldOfView;
    }

    @Override
    public String toString() {
        return "a laser that sees " + range + " m over " + fieldOfView + " rad";
    }
}
