package dev.namo.api;

import dev.namo.api.internal.PortableMath;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A place and a heading. It is also a frame: x points along the heading, and y to its left. */
public record Pose(double x, double y, double heading) {
    /** The world's own frame. */
    public static final Pose ORIGIN = new Pose(0, 0, 0);

    /** Refuses values that are not finite. */
    public Pose {
        x = Require.coordinate("x", x);
        y = Require.coordinate("y", y);
        heading = Require.coordinate("heading", heading);
    }

    /** The pose at (x, y) with heading 0. */
    public static Pose of(double x, double y) {
        return new Pose(x, y, 0);
    }

    /** The pose at (x, y) with the given heading. */
    public static Pose of(double x, double y, double heading) {
        return new Pose(x, y, heading);
    }

    /** The same angle between -π and π. */
    public static double wrap(double angle) {
        if (Math.abs(angle) <= Math.PI) {
            return angle;
        }
        // The sum of two headings is at most a turn out. Taking one off is exact, and far quicker than a remainder.
        return Math.abs(angle) < 3 * Math.PI
                ? angle - Math.copySign(2 * Math.PI, angle)
                : PortableMath.remainder(angle, 2 * Math.PI);
    }

    /** The place, without the heading. */
    public Point position() {
        return new Point(x, y);
    }

    /** The same place with another heading. */
    public Pose withHeading(double newHeading) {
        return new Pose(x, y, newHeading);
    }

    /** Where a point given in this frame lies in the world. */
    public Point toWorld(Point local) {
        double cos = PortableMath.cos(heading);
        double sin = PortableMath.sin(heading);
        return new Point(x + cos * local.x() - sin * local.y(), y + sin * local.x() + cos * local.y());
    }

    /** Where a pose given in this frame lies in the world. */
    public Pose toWorld(Pose local) {
        double cos = PortableMath.cos(heading);
        double sin = PortableMath.sin(heading);
        return new Pose(
                x + cos * local.x - sin * local.y, y + sin * local.x + cos * local.y, wrap(heading + local.heading));
    }

    /** Where a point of the world lies in this frame. */
    public Point toLocal(Point world) {
        return toLocal(of(world.x(), world.y())).position();
    }

    /** Where a pose of the world lies in this frame. */
    public Pose toLocal(Pose world) {
        double cos = PortableMath.cos(heading);
        double sin = PortableMath.sin(heading);
        double dx = world.x - x;
        double dy = world.y - y;
        return new Pose(cos * dx + sin * dy, cos * dy - sin * dx, turnTo(world));
    }

    /** Where the world's frame lies in this one. */
    public Pose inverse() {
        return toLocal(ORIGIN);
    }

    /** The straight distance to another pose. */
    public double distanceTo(Pose other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The direction in which another pose lies. */
    public double bearingTo(Pose other) {
        return PortableMath.atan2(other.y - y, other.x - x);
    }

    /** The signed turn to another pose's heading, the short way. */
    public double turnTo(Pose other) {
        return wrap(other.heading - heading);
    }

    /** The pose a fraction of the way to another, moving linearly and turning the short way. */
    public Pose toward(Pose other, double fraction) {
        return new Pose(
                x + fraction * (other.x - x), y + fraction * (other.y - y), wrap(heading + fraction * turnTo(other)));
    }

    // A record's own equals and hashCode are linked at their first call, which a cold start would pay for.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Pose pose && x == pose.x && y == pose.y && heading == pose.heading);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(heading);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "(%.3f, %.3f, %.3f)", x, y, heading);
    }
}
