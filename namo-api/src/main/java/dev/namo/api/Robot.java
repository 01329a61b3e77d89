package dev.namo.api;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The body that walks and moves things: a disc or a polygon, with its drive and its distances. */
public final class Robot {
    private static final double DEFAULT_REACH = 0.1;
    private static final double DEFAULT_FRICTION = 0.5;

    private final @Nullable Shape footprint;
    private final double radius;
    private final Drive drive;
    private final double reach;
    private final double clearance;
    private final double friction;

    private Robot(
            @Nullable Shape footprint, double radius, Drive drive, double reach, double clearance, double friction) {
        if (clearance >= reach) {
            throw new IllegalArgumentException(
                    "clearance must be less than the reach of " + reach + ", but is " + clearance);
        }
        this.footprint = footprint;
        this.radius = radius;
        this.drive = drive;
        this.reach = reach;
        this.clearance = clearance;
        this.friction = friction;
    }

    /** A round, holonomic robot. */
    public static Robot disc(double radius) {
        Require.coordinate("radius", Require.positive("radius", radius));
        return new Robot(null, radius, Drive.HOLONOMIC, DEFAULT_REACH, 0, DEFAULT_FRICTION);
    }

    /** A holonomic robot whose footprint is given in its own frame: it heads along +x and turns about the origin. */
    public static Robot polygon(Shape footprint) {
        if (!footprint.holes().isEmpty()) {
            throw new IllegalArgumentException("a robot's footprint must have no holes");
        }
        double radius = 0;
        for (Point vertex : footprint.outline()) {
            radius = Math.max(radius, vertex.distanceTo(Point.of(0, 0)));
        }
        return new Robot(footprint, radius, Drive.HOLONOMIC, DEFAULT_REACH, 0, DEFAULT_FRICTION);
    }

    /** This robot with another {@link #drive}. */
    public Robot withDrive(Drive value) {
        return new Robot(footprint, radius, Objects.requireNonNull(value, "drive"), reach, clearance, friction);
    }

    /** This robot with another {@link #reach}. */
    public Robot withReach(double value) {
        return new Robot(footprint, radius, drive, Require.positive("reach", value), clearance, friction);
    }

    /** This robot with another {@link #clearance}. It must be less than the reach, so set that first. */
    public Robot withClearance(double value) {
        return new Robot(footprint, radius, drive, reach, Require.notNegative("clearance", value), friction);
    }

    /** This robot with another {@link #friction}. */
    public Robot withFriction(double value) {
        return new Robot(footprint, radius, drive, reach, clearance, Require.notNegative("friction", value));
    }

    /** The footprint in the robot's own frame, or nothing for a disc. */
    public Optional<Shape> footprint() {
        return Optional.ofNullable(footprint);
    }

    /** The radius of the disc, or of the circle that the footprint sweeps as it turns on the spot. */
    public double radius() {
        return radius;
    }

    /** How the base can move. */
    public Drive drive() {
        return drive;
    }

    /** The largest gap between the robot's outline and the object that it moves. By default 0.1 m. */
    public double reach() {
        return reach;
    }

    /**
     * The gap that the robot keeps from everything, the object that it moves included. It is not asked within twice
     * that distance of the start, so that a robot can leave a wall. By default 0.
     */
    public double clearance() {
        return clearance;
    }

    /** The friction coefficient of a push. By default 0.5. */
    public double friction() {
        return friction;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Robot robot
                && Objects.equals(footprint, robot.footprint)
                && radius == robot.radius
                && drive == robot.drive
                && reach == robot.reach
                && clearance == robot.clearance
                && friction == robot.friction;
    }

    @Override
    public int hashCode() {
        return Objects.hash(footprint, radius, drive, reach, clearance, friction);
    }

    @Override
    public String toString() {
        return drive.name().toLowerCase(Locale.ROOT)
                + (footprint == null ? " disc of radius " + radius : " " + footprint);
    }
}
