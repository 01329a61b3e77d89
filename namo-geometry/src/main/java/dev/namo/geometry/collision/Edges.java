package dev.namo.geometry.collision;

import dev.namo.api.Point;
import dev.namo.api.Shape;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reusable list of directed segments, each with the index of the obstacle that it belongs to. */
public final class Edges {
    private static final double[] NO_ENDS = {};
    private static final int[] NO_OWNERS = {};

    private double[] ends = NO_ENDS;
    private int[] owners = NO_OWNERS;
    private int size;

    /** The number of segments. */
    public int size() {
        return size;
    }

    /** Forgets all but the first segments. */
    public void truncate(int count) {
        size = count;
    }

    /** Adds the segment from a to b. */
    public void add(double ax, double ay, double bx, double by, int owner) {
        if (size == owners.length) {
            owners = Arrays.copyOf(owners, Math.max(8, 2 * size));
            ends = Arrays.copyOf(ends, 4 * owners.length);
        }
        ends[4 * size] = ax;
        ends[4 * size + 1] = ay;
        ends[4 * size + 2] = bx;
        ends[4 * size + 3] = by;
        owners[size++] = owner;
    }

    /** Adds a segment of a list, which may be this one. */
    void add(Edges from, int i) {
        add(from.ax(i), from.ay(i), from.bx(i), from.by(i), from.owner(i));
    }

    /** Adds each edge of a ring. */
    public void addRing(double[] ring, int owner) {
        for (int i = 0; i < ring.length; i += 2) {
            int j = Planar.next(ring, i);
            add(ring[i], ring[i + 1], ring[j], ring[j + 1], owner);
        }
    }

    /** Adds each edge of a shape's outline and holes. */
    void addShape(Shape shape, int owner) {
        addRing(Planar.flatten(shape.outline()), owner);
        for (List<Point> hole : shape.holes()) {
            addRing(Planar.flatten(hole), owner);
        }
    }

    /** Adds to another list the segments whose boxes meet a box. */
    void gather(Box box, Edges into) {
        for (int i = 0; i < size; i++) {
            if (box.meets(ax(i), ay(i), bx(i), by(i))) {
                into.add(this, i);
            }
        }
    }

    /** Becomes the segments of one obstacle in another list. */
    void select(Edges from, int owner) {
        size = 0;
        for (int i = 0; i < from.size; i++) {
            if (from.owners[i] == owner) {
                add(from, i);
            }
        }
    }

    /** Drops the segments of one obstacle. */
    void removeOwner(int owner) {
        int count = size;
        size = 0;
        for (int i = 0; i < count; i++) {
            if (owners[i] != owner) {
                add(this, i);
            }
        }
    }

    /** Where a segment starts. */
    public double ax(int i) {
        return ends[4 * i];
    }

    /** Where a segment starts. */
    public double ay(int i) {
        return ends[4 * i + 1];
    }

    /** Where a segment ends. */
    public double bx(int i) {
        return ends[4 * i + 2];
    }

    /** Where a segment ends. */
    public double by(int i) {
        return ends[4 * i + 3];
    }

    /** The obstacle that a segment belongs to. */
    public int owner(int i) {
        return owners[i];
    }

    /** How far along a segment, from 0 to 1, its nearest point to a place lies. */
    public double nearest(int i, double x, double y) {
        return Planar.nearest(ax(i), ay(i), bx(i), by(i), x, y);
    }

    /** The place a fraction of the way along a segment. */
    public double x(int i, double fraction) {
        return ax(i) + fraction * (bx(i) - ax(i));
    }

    /** The place a fraction of the way along a segment. */
    public double y(int i, double fraction) {
        return ay(i) + fraction * (by(i) - ay(i));
    }

    /** A segment's nearest point to a place. */
    public Point nearestPoint(int i, Point place) {
        double t = nearest(i, place.x(), place.y());
        return Point.of(x(i, t), y(i, t));
    }

    /** The nearest segment within a range of a place, or of those on its far side from another point; or -1. */
    public int nearestTo(Point place, @Nullable Point awayFrom, double range) {
        int nearest = -1;
        double least = range * range;
        for (int i = 0; i < size; i++) {
            double t = nearest(i, place.x(), place.y());
            double x = x(i, t) - place.x();
            double y = y(i, t) - place.y();
            if (x * x + y * y < least
                    && (awayFrom == null || x * (awayFrom.x() - place.x()) + y * (awayFrom.y() - place.y()) < 0)) {
                least = x * x + y * y;
                nearest = i;
            }
        }
        return nearest;
    }

    /** The squared distance from a segment to a place. */
    public double distanceSquared(int i, double x, double y) {
        return Planar.distanceSquared(ax(i), ay(i), bx(i), by(i), x, y);
    }

    /** The distance from a segment to a ring's outline. */
    double distance(int e, double[] ring) {
        double least = Math.min(Planar.distance(ring, ax(e), ay(e)), Planar.distance(ring, bx(e), by(e)));
        for (int i = 0; i < ring.length; i += 2) {
            int j = Planar.next(ring, i);
            if (crosses(e, ring[i], ring[i + 1], ring[j], ring[j + 1])) {
                return 0;
            }
            least = Math.min(least, Math.sqrt(distanceSquared(e, ring[i], ring[i + 1])));
        }
        return least;
    }

    boolean crosses(int i, double ax, double ay, double bx, double by) {
        return Planar.cross(ax(i), ay(i), bx(i), by(i), ax, ay, bx, by);
    }
}
