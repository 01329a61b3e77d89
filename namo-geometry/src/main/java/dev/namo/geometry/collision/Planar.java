package dev.namo.geometry.collision;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import java.util.List;

/** Points, segments and rings as bare coordinates. A ring is x0, y0, x1, y1 and so on, not closed. */
public final class Planar {
    /** More than the rounding in a sum of four coordinates of up to a thousand kilometres. */
    static final double ROUNDING = 1e-9;

    private Planar() {}

    /** The points as a ring. */
    public static double[] flatten(List<Point> points) {
        double[] ring = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            ring[2 * i] = points.get(i).x();
            ring[2 * i + 1] = points.get(i).y();
        }
        return ring;
    }

    /** The index of the vertex after the one at {@code i}. */
    public static int next(double[] ring, int i) {
        return i + 2 == ring.length ? 0 : i + 2;
    }

    /** Writes a ring, as it lies when its frame is at a pose, into the start of {@code placed}. */
    public static void place(double[] ring, Pose pose, double[] placed) {
        double cos = PortableMath.cos(pose.heading());
        double sin = PortableMath.sin(pose.heading());
        for (int i = 0; i < ring.length; i += 2) {
            placed[i] = pose.x() + cos * ring[i] - sin * ring[i + 1];
            placed[i + 1] = pose.y() + sin * ring[i] + cos * ring[i + 1];
        }
    }

    /** A new ring, as it lies when its frame is at a pose. */
    public static double[] placed(double[] ring, Pose pose) {
        double[] placed = new double[ring.length];
        place(ring, pose, placed);
        return placed;
    }

    /** Positive if p lies to the left of the line from a to b. */
    public static double side(double ax, double ay, double bx, double by, double px, double py) {
        return (bx - ax) * (py - ay) - (by - ay) * (px - ax);
    }

    /** Whether the segments ab and cd cross. A point on a line counts as to its right, so parities add up. */
    public static boolean cross(
            double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        return (side(ax, ay, bx, by, cx, cy) > 0) != (side(ax, ay, bx, by, dx, dy) > 0)
                && (side(cx, cy, dx, dy, ax, ay) > 0) != (side(cx, cy, dx, dy, bx, by) > 0);
    }

    /** How far along the segment ab, from 0 to 1, its nearest point to p lies. */
    public static double nearest(double ax, double ay, double bx, double by, double px, double py) {
        double along = (px - ax) * (bx - ax) + (py - ay) * (by - ay);
        double squared = (bx - ax) * (bx - ax) + (by - ay) * (by - ay);
        return along <= 0 ? 0 : along >= squared ? 1 : along / squared;
    }

    /** The squared distance from the segment ab to p. */
    public static double distanceSquared(double ax, double ay, double bx, double by, double px, double py) {
        double t = nearest(ax, ay, bx, by, px, py);
        double x = ax - px + t * (bx - ax);
        double y = ay - py + t * (by - ay);
        return x * x + y * y;
    }

    /** Whether the segments ab and cd cross, or come nearer than {@code gap}. */
    public static boolean near(
            double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy, double gap) {
        if (apart(ax, bx, cx, dx, gap) || apart(ay, by, cy, dy, gap)) {
            return false;
        }
        double squared = gap * gap;
        return cross(ax, ay, bx, by, cx, cy, dx, dy)
                || (gap > 0
                        && (distanceSquared(cx, cy, dx, dy, bx, by) < squared
                                || distanceSquared(cx, cy, dx, dy, ax, ay) < squared
                                || distanceSquared(ax, ay, bx, by, cx, cy) < squared
                                || distanceSquared(ax, ay, bx, by, dx, dy) < squared));
    }

    /** Whether the intervals between a and b and between c and d, each in either order, are over {@code gap} apart. */
    static boolean apart(double a, double b, double c, double d, double gap) {
        return Math.abs(a + b - c - d) > Math.abs(a - b) + Math.abs(c - d) + 2 * gap + ROUNDING;
    }

    /** Whether a point lies inside a ring. */
    public static boolean contains(double[] ring, double x, double y) {
        boolean inside = false;
        for (int i = 0; i < ring.length; i += 2) {
            int j = next(ring, i);
            if ((ring[i + 1] > y) != (ring[j + 1] > y)
                    && (side(ring[i], ring[i + 1], ring[j], ring[j + 1], x, y) > 0) == (ring[j + 1] > y)) {
                inside = !inside;
            }
        }
        return inside;
    }

    /** Whether a point lies inside a shape and in none of its holes. */
    static boolean contains(Shape shape, double x, double y) {
        return shape.bounds().contains(x, y)
                && contains(flatten(shape.outline()), x, y)
                && shape.holes().stream().noneMatch(hole -> contains(flatten(hole), x, y));
    }

    /** The distance from a ring's outline to a point. */
    public static double distance(double[] ring, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.length; i += 2) {
            int j = next(ring, i);
            least = Math.min(least, distanceSquared(ring[i], ring[i + 1], ring[j], ring[j + 1], x, y));
        }
        return Math.sqrt(least);
    }

    /** The length of a vector. {@link Math#hypot} is many times slower. */
    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** The fraction at which a move enters (-1) or leaves (1) a circle; else 0. */
    static double meetsCircle(Pose from, Pose to, Pose centre, double radius, int side) {
        double length = from.distanceTo(to);
        if (length == 0) {
            return side > 0 && from.distanceTo(centre) <= radius ? 1 : 0;
        }
        double along = ((centre.x() - from.x()) * (to.x() - from.x()) + (centre.y() - from.y()) * (to.y() - from.y()))
                / length;
        double across = side(from.x(), from.y(), to.x(), to.y(), centre.x(), centre.y()) / length;
        double half = radius * radius - across * across;
        return half <= 0 ? 0 : Math.max(0, Math.min(1, (along + side * Math.sqrt(half)) / length));
    }
}
