package dev.namo.geometry.grid;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The nodes around one movable, cut out of the grid. A movable that parts two places can join them only through the
 * nodes that it covered, so a flood in here decides most placements. It also tells the movable's <i>sides</i> apart:
 * the sets of free nodes that it parts nearby, whether or not a long way round joins them.
 *
 * <p>A set of nodes is an array of rows: by layer, then strip of 64 columns, then row.
 */
public final class Window {
    private static final int MARGIN = 2;
    private static final int BYTES_TO_A_ROW = 6 * Long.BYTES;
    private static final int ROWS_TO_AN_EXPANSION = 64;

    private final Lattice lattice;
    private final Meter meter;
    private final Raster raster;
    private final Body body;
    private final double padding;
    private final double[] ring;
    private final int left;
    private final int bottom;
    private final int width;
    private final int strips;
    private final int height;

    /** What would be free without the movable. */
    private final long[] floor;

    /** What the movable covers of that where it stands. */
    private final long[] covered;

    private final List<Side> sides = new ArrayList<>();
    private final long[] unreached;
    private final long[] reached;
    private final Ints pending = new Ints();

    /**
     * A side of the movable.
     *
     * @param nodes its set
     * @param beside one of its nodes next to those that the movable covers
     */
    @SuppressWarnings("ArrayRecordComponent") // Sides are never compared.
    public record Side(long[] nodes, long beside) {}

    /**
     * The window around a movable where it stands.
     *
     * @param absent the movables that count as gone, this one among them, in rising order
     * @param slack the metres by which the movable may be {@linkplain #flood grown}
     */
    public Window(Grid grid, int movable, int[] absent, double slack) {
        Pose stands = grid.layout().pose(movable);
        this.padding = grid.padding().of(movable);
        this.lattice = grid.lattice();
        this.meter = grid.meter();
        this.raster = new Raster(lattice);
        this.body = grid.layout().body(movable);
        this.ring = Planar.placed(body.ring(), stands);
        Box box = new Box().around(ring).pad(lattice.reach() + padding + slack);
        left = (int) Math.floor(lattice.column(box.minX())) - MARGIN;
        bottom = (int) Math.floor(lattice.row(box.minY())) - MARGIN;
        width = (int) lattice.column(box.maxX()) + MARGIN + 2 - left;
        height = (int) lattice.row(box.maxY()) + MARGIN + 2 - bottom;
        strips = (width - 1) / Long.SIZE + 1;
        GridTooLargeException.requireRoom(meter, (long) strips * height * lattice.layers(), BYTES_TO_A_ROW);
        floor = cut(grid, absent);
        unreached = new long[floor.length];
        reached = new long[floor.length];
        covered = new long[floor.length];
        put(stands, 0);
        for (int i = 0; i < floor.length; i++) {
            covered[i] = floor[i] & ~unreached[i];
        }
        findSides();
    }

    private long[] cut(Grid grid, int[] absent) {
        long[] rows = new long[lattice.layers() * strips * height];
        long[] spare = new long[Long.SIZE];
        for (int first = 0; first < rows.length; first += height) {
            long origin = origin(first);
            int end = Math.min(Node.column(origin) + Long.SIZE, left + width);
            for (int row = bottom & -Long.SIZE; row < bottom + height; row += Long.SIZE) {
                for (int column = Node.column(origin) & -Long.SIZE; column < end; column += Long.SIZE) {
                    long[] free = grid.freeWithout(absent, Node.of(column, row, Node.layer(origin)), spare);
                    int shift = column - Node.column(origin);
                    long inside = Bits.span(0, end - 1 - Node.column(origin));
                    for (int y = Math.max(row, bottom); y < Math.min(row + Long.SIZE, bottom + height); y++) {
                        rows[first + y - bottom] |=
                                inside & (shift < 0 ? free[y - row] >>> -shift : free[y - row] << shift);
                    }
                }
            }
        }
        return rows;
    }

    /** The first node of the strip whose rows start at an index. */
    private long origin(int first) {
        return Node.of(left + first / height % strips * Long.SIZE, bottom, first / height / strips);
    }

    private void findSides() {
        for (int i = 0; i < floor.length; i++) {
            int y = i % height;
            long around = Bits.widen(covered[i]) | (y > 0 ? covered[i - 1] : 0) | (y < height - 1 ? covered[i + 1] : 0);
            around |= covered[(i + strips * height) % floor.length]
                    | covered[(i + floor.length - strips * height) % floor.length];
            while ((unreached[i] & around) != 0) {
                long seed = Long.lowestOneBit(unreached[i] & around);
                Arrays.fill(reached, 0);
                take(i, seed);
                spreadUntil(null);
                sides.add(new Side(reached.clone(), node(i, Long.numberOfTrailingZeros(seed))));
            }
        }
    }

    private long node(int index, int bit) {
        long origin = origin(index - index % height);
        return Node.of(Node.column(origin) + bit, bottom + index % height, Node.layer(origin));
    }

    /** The movable's sides. */
    public List<Side> sides() {
        return sides;
    }

    /** The index of the side that has a node, or -1. */
    public int sideOf(long node) {
        for (int side = 0; side < sides.size(); side++) {
            if (has(sides.get(side).nodes(), node)) {
                return side;
            }
        }
        return -1;
    }

    /** A new set without nodes. */
    public long[] newSet() {
        return new long[floor.length];
    }

    /** Adds a node to a set, if it lies in the window. */
    public void add(long node, long[] set) {
        int index = indexOf(node);
        if (index >= 0) {
            set[index] |= 1L << (Node.column(node) - left);
        }
    }

    /** Adds all the nodes of a side to a set. */
    public void addSide(Side side, long[] set) {
        for (int i = 0; i < set.length; i++) {
            set[i] |= side.nodes()[i];
        }
    }

    /** Adds a side to a set: the part of it by which it leaves the window, or all of it if it does not. */
    public void addOutlet(Side side, long[] set) {
        long any = 0;
        for (int i = 0; i < set.length; i++) {
            int y = i % height;
            int strip = i / height % strips;
            long rim = y == 0 || y == height - 1
                    ? -1L
                    : (strip == 0 ? 1L : 0) | (strip == strips - 1 ? 1L << (width - 1) : 0);
            set[i] |= side.nodes()[i] & rim;
            any |= side.nodes()[i] & rim;
        }
        if (any == 0) {
            addSide(side, set);
        }
    }

    /** Whether some node of a set passes a test. Only the first of each run in a row is asked. */
    public boolean any(long[] set, LongPredicate test) {
        for (int i = 0; i < set.length; i++) {
            for (long firsts = set[i] & ~(set[i] << 1); firsts != 0; firsts &= firsts - 1) {
                if (test.test(node(i, Long.numberOfTrailingZeros(firsts)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private int indexOf(long node) {
        if (node < 0) {
            return -1;
        }
        int x = Node.column(node) - left;
        int y = Node.row(node) - bottom;
        return x < 0 || x >= width || y < 0 || y >= height
                ? -1
                : (Node.layer(node) * strips + x / Long.SIZE) * height + y;
    }

    private boolean has(long[] set, long node) {
        int index = indexOf(node);
        return index >= 0 && (set[index] >>> (Node.column(node) - left) & 1) != 0;
    }

    /** Puts the movable at a pose, grown by some metres, and says whether a flood from one set gets to another. */
    public boolean flood(Pose pose, double grown, long[] from, long[] to) {
        put(pose, grown);
        Arrays.fill(reached, 0);
        for (int i = 0; i < floor.length; i++) {
            take(i, from[i]);
        }
        return spreadUntil(to);
    }

    private void put(Pose pose, double grown) {
        meter.expand(1 + floor.length / ROWS_TO_AN_EXPANSION);
        Planar.place(body.ring(), pose, ring);
        Arrays.fill(unreached, 0);
        for (int first = 0; first < floor.length; first += height) {
            long origin = origin(first);
            raster.onto(unreached, first, height, origin).grown(padding + grown).drawPolygon(ring, body.isConvex());
        }
        for (int i = 0; i < floor.length; i++) {
            unreached[i] = floor[i] & ~unreached[i];
        }
        pending.clear();
    }

    private boolean spreadUntil(long @Nullable [] end) {
        while (!pending.isEmpty()) {
            int i = pending.removeLast();
            if (end != null && (reached[i] & end[i]) != 0) {
                return true;
            }
            spread(i);
        }
        return false;
    }

    private void spread(int i) {
        int y = i % height;
        if (y > 0) {
            take(i - 1, reached[i]);
        }
        if (y < height - 1) {
            take(i + 1, reached[i]);
        }
        if (strips > 1 && i / height % strips > 0) {
            take(i - height, reached[i] << (Long.SIZE - 1));
        }
        if (strips > 1 && i / height % strips < strips - 1) {
            take(i + height, reached[i] >>> (Long.SIZE - 1));
        }
        if (lattice.layers() > 1) {
            take((i + strips * height) % floor.length, reached[i]);
            take((i + floor.length - strips * height) % floor.length, reached[i]);
        }
    }

    private void take(int i, long touching) {
        long seeds = unreached[i] & touching;
        if (seeds != 0) {
            long runs = Bits.runs(unreached[i], seeds);
            unreached[i] &= ~runs;
            reached[i] |= runs;
            pending.add(i);
        }
    }

    /** Whether the last flood, having failed, got next to a place. */
    public boolean hasReached(double x, double y) {
        return isBeside(reached, x, y);
    }

    /** Whether a set has a node next to a place, at any heading. */
    public boolean isBeside(long[] set, double x, double y) {
        int column = (int) Math.floor(lattice.column(x));
        int row = (int) Math.floor(lattice.row(y));
        for (int layer = 0; layer < lattice.layers(); layer++) {
            for (int corner = 0; corner < 4; corner++) {
                if (has(set, Node.of(column + corner % 2, row + corner / 2, layer))) {
                    return true;
                }
            }
        }
        return false;
    }
}
