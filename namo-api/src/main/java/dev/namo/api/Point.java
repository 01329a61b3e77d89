package dev.namo.api;

import dev.namo.api.internal.PortableMath;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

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
        return PortableMath.atan2(other.y - y, other.x - x);
    }

    // A record's own equals and hashCode are linked at their first call, which a cold start would pay for.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point point && x == point.x && y == point.y;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(x) + Double.hashCode(y);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "(%.3f, %.3f)", x, y);
    }
}
