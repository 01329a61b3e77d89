package dev.namo.api;

import java.util.Locale;

/** A place in the plane. */
public record Point(double x, double y) {
    /** Refuses coordinates that are not finite. */
    public Point {
        x = Require.coordinate("x", x);
        y = Require.coordinate("y", y);
    }

    /** The point at (x, y). */
    public static Point of(double x, double y) {
        return new Point(x, y);
    }

    /** The straight distance to another point. */
    public double distanceTo(Point other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The direction in which another point lies. */
    public double bearingTo(Point other) {
        return Math.atan2(other.y - y, other.x - x);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "(%.3f, %.3f)", x, y);
    }
}
