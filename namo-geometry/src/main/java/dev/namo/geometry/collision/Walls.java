package dev.namo.geometry.collision;

import dev.namo.api.FixedLayer;
import dev.namo.api.Meter;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The outlines of all that is fixed, indexed by place. They are prepared once for a {@link FixedLayer} and shared by
 * threads. Their owners are negative, which tells them from movables.
 */
public final class Walls {
    /** The owner of all outside the bounds. */
    public static final int BOUNDS = -2;
    /** The owner of a map's blocked cells. */
    public static final int MAP = -3;

    private static final int FIRST_POLYGON = -4;
    private static final int FIRST_COLUMN = 1;
    private static final int FIRST_ROW = 2;
    private static final int CHECK_EVERY = 1024;

    private final FixedLayer layer;
    private final Edges edges = new Edges();
    private final Buckets buckets;
    private final int[] starts;

    /** For each bucket, its edges' indices shifted left by two, with flags for an edge's first column and row. */
    private final int[] entries;

    private Walls(FixedLayer layer, Meter meter) {
        this.layer = layer;
        Edges whole = outlines(layer, meter);
        buckets = Buckets.over(layer.bounds(), Math.max(64, whole.size()));
        for (int i = 0; i < whole.size(); i++) {
            if (i % CHECK_EVERY == 0) {
                meter.check();
            }
            addInPieces(whole, i);
        }
        starts = new int[buckets.size() + 1];
        distribute(null, meter);
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        entries = new int[starts[buckets.size()]];
        distribute(entries, meter);
    }

    /** The walls of a layer, from its cache if they are there. */
    public static Walls of(FixedLayer layer, Meter meter) {
        return layer.prepared(Walls.class, Walls.class, () -> new Walls(layer, meter));
    }

    private static Edges outlines(FixedLayer layer, Meter meter) {
        Edges all = new Edges();
        all.addShape(Shape.box(layer.bounds()), BOUNDS);
        if (layer.map().isPresent()) {
            MapBorders.trace(layer.map().get(), all, MAP, meter);
        }
        for (int i = 0; i < layer.obstacles().size(); i++) {
            meter.check();
            all.addShape(layer.obstacles().get(i).shape(), FIRST_POLYGON - i);
        }
        return all;
    }

    /** A long diagonal is cut up, or its box would fill many buckets that it does not touch. */
    private void addInPieces(Edges whole, int i) {
        double x = whole.ax(i);
        double y = whole.ay(i);
        int pieces = 1
                + Math.min(
                                Math.abs(buckets.column(whole.bx(i)) - buckets.column(x)),
                                Math.abs(buckets.row(whole.by(i)) - buckets.row(y)))
                        / 2;
        for (int piece = 1; piece < pieces; piece++) {
            double nextX = whole.x(i, (double) piece / pieces);
            double nextY = whole.y(i, (double) piece / pieces);
            edges.add(x, y, nextX, nextY, whole.owner(i));
            x = nextX;
            y = nextY;
        }
        edges.add(x, y, whole.bx(i), whole.by(i), whole.owner(i));
    }

    /** The two passes of a counting sort: first count each bucket's edges, then file them from its end backwards. */
    private void distribute(int @Nullable [] into, Meter meter) {
        for (int i = 0; i < edges.size(); i++) {
            if (i % CHECK_EVERY == 0) {
                meter.check();
            }
            int left = buckets.column(Math.min(edges.ax(i), edges.bx(i)));
            int right = buckets.column(Math.max(edges.ax(i), edges.bx(i)));
            int bottom = buckets.row(Math.min(edges.ay(i), edges.by(i)));
            int top = buckets.row(Math.max(edges.ay(i), edges.by(i)));
            for (int row = bottom; row <= top; row++) {
                for (int column = left; column <= right; column++) {
                    int bucket = row * buckets.columns() + column;
                    if (into == null) {
                        starts[bucket]++;
                    } else {
                        into[--starts[bucket]] =
                                i << 2 | (column == left ? FIRST_COLUMN : 0) | (row == bottom ? FIRST_ROW : 0);
                    }
                }
            }
        }
    }

    /** Adds, once each, the edges whose boxes meet a box. */
    public void gather(Box box, Edges into) {
        gather(box, into, false);
    }

    /** As {@link #gather(Box, Edges)}, with each edge's index in {@link #edges} in place of its owner. */
    void gatherNumbered(Box box, Edges into) {
        gather(box, into, true);
    }

    /** All the edges. Do not change them. */
    Edges edges() {
        return edges;
    }

    private void gather(Box box, Edges into, boolean numbered) {
        int left = buckets.column(box.minX());
        int right = buckets.column(box.maxX());
        int bottom = buckets.row(box.minY());
        int top = buckets.row(box.maxY());
        for (int row = bottom; row <= top; row++) {
            for (int column = left; column <= right; column++) {
                // An edge is taken from the first bucket that it shares with the box.
                int needed = (column == left ? 0 : FIRST_COLUMN) | (row == bottom ? 0 : FIRST_ROW);
                int bucket = row * buckets.columns() + column;
                for (int at = starts[bucket]; at < starts[bucket + 1]; at++) {
                    int i = entries[at] >> 2;
                    if ((entries[at] & needed) == needed
                            && box.meets(edges.ax(i), edges.ay(i), edges.bx(i), edges.by(i))) {
                        into.add(edges.ax(i), edges.ay(i), edges.bx(i), edges.by(i), numbered ? i : edges.owner(i));
                    }
                }
            }
        }
    }

    /** The owner that a point lies inside, or {@link Collider#NOTHING}. */
    public int ownerAt(double x, double y) {
        if (!layer.bounds().contains(x, y)) {
            return BOUNDS;
        }
        OccupancyMap map = layer.map().orElse(null);
        if (map != null) {
            Point local = map.origin().toLocal(Point.of(x, y));
            if (map.isBlocked(
                    (int) Math.floor(local.x() / map.cellSize()), (int) Math.floor(local.y() / map.cellSize()))) {
                return MAP;
            }
        }
        for (int i = 0; i < layer.obstacles().size(); i++) {
            if (Planar.contains(layer.obstacles().get(i).shape(), x, y)) {
                return FIRST_POLYGON - i;
            }
        }
        return Collider.NOTHING;
    }

    /** The index of an owner among the layer's obstacles, which is negative for the bounds and the map. */
    public static int indexOf(int owner) {
        return FIRST_POLYGON - owner;
    }

    /** What a message calls an owner. */
    public String name(int owner) {
        return switch (owner) {
            case BOUNDS -> "the bounds";
            case MAP -> "a blocked cell of the map";
            default -> "\"" + layer.obstacles().get(FIRST_POLYGON - owner).id() + "\"";
        };
    }
}
