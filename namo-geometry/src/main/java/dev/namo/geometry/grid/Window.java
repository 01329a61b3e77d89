package dev.namo.geometry.grid;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Planar;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The local test of an opening. A movable that parts two areas can join them only through the nodes that it covered, so
 * a flood in a window around those decides most placements. A no spares the global test, and a yes needs it.
 */
public final class Window {
    private static final int MARGIN = 2;

    private final Lattice lattice;
    private final Meter meter;
    private final Raster raster;
    private final Body body;
    private final double[] ring;
    private final Area target;
    private final int left;
    private final int bottom;
    private final int strips;
    private final int height;

    /** Rows by layer, then strip of 64 columns, then row. */
    private final long[] floor;

    private final long[] sourceRows;
    private final long[] targetRows;
    private final long[] free;
    private final long[] reached;
    private final IntArrayList pending = new IntArrayList();

    /**
     * The window around where a lifted movable stood.
     *
     * @param source where the robot could go while the movable stood there
     * @param target where it should be able to go
     */
    public Window(Grid grid, Body body, Pose stood, Area source, Area target) {
        this.lattice = grid.lattice();
        this.meter = grid.meter();
        this.raster = new Raster(lattice);
        this.body = body;
        this.ring = Planar.placed(body.ring(), stood);
        this.target = target;
        Box box = new Box().around(ring).pad(lattice.reach());
        left = (int) Math.floor(lattice.column(box.minX())) - MARGIN;
        bottom = (int) Math.floor(lattice.row(box.minY())) - MARGIN;
        strips = ((int) lattice.column(box.maxX()) + MARGIN + 1 - left) / Long.SIZE + 1;
        height = (int) lattice.row(box.maxY()) + MARGIN + 2 - bottom;
        if ((long) strips * height * lattice.layers() > 1 << 22) {
            throw new GridTooLargeException();
        }
        floor = cut(grid::free);
        sourceRows = cut(source::rows);
        targetRows = cut(target::rows);
        free = new long[floor.length];
        reached = new long[floor.length];
    }

    private long[] cut(LongFunction<long[]> tiles) {
        long[] rows = new long[lattice.layers() * strips * height];
        int shift = left & (Long.SIZE - 1);
        for (int first = 0; first < rows.length; first += height) {
            meter.check();
            long origin = origin(first);
            for (int y = 0; y < height; ) {
                long[] low = tiles.apply(Node.corner(Node.of(Node.column(origin), bottom + y, Node.layer(origin))));
                long[] high = tiles.apply(
                        Node.corner(Node.of(Node.column(origin) + Long.SIZE - 1, bottom + y, Node.layer(origin))));
                for (int row = (bottom + y) & (Long.SIZE - 1); row < Long.SIZE && y < height; row++, y++) {
                    rows[first + y] = (low[row] >>> shift) | (shift == 0 ? 0 : high[row] << -shift);
                }
            }
        }
        return rows;
    }

    /** The first node of the strip whose rows start at an index. */
    private long origin(int first) {
        return Node.of(left + first / height % strips * Long.SIZE, bottom, first / height / strips);
    }

    /** Puts the movable at a pose, and says whether the areas are then joined in the window. */
    public boolean isOpenWith(Pose pose) {
        meter.expand(free.length / Long.SIZE);
        Planar.place(body.ring(), pose, ring);
        Arrays.fill(free, 0);
        for (int first = 0; first < free.length; first += height) {
            raster.onto(free, first, height, origin(first)).drawPolygon(ring, body.isConvex());
        }
        Arrays.fill(reached, 0);
        pending.clear();
        for (int i = 0; i < free.length; i++) {
            free[i] = floor[i] & ~free[i];
            take(i, targetRows[i]);
        }
        while (pending.notEmpty()) {
            int i = pending.removeAtIndex(pending.size() - 1);
            if ((reached[i] & sourceRows[i]) != 0) {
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
            take((i + strips * height) % free.length, reached[i]);
            take((i + free.length - strips * height) % free.length, reached[i]);
        }
    }

    private void take(int i, long touching) {
        long seeds = free[i] & touching;
        if (seeds != 0) {
            long runs = Bits.runs(free[i], seeds);
            free[i] &= ~runs;
            reached[i] |= runs;
            pending.add(i);
        }
    }

    /** Whether a robot at a pose has come through to the target itself, with the movable as it was last put. */
    public boolean admits(Pose robot) {
        return hasNodeBeside(robot, i -> reached[i]);
    }

    /** Whether {@link #admits} could hold for any pose of the movable that does not join the areas. */
    public boolean mightAdmit(Pose robot) {
        return hasNodeBeside(robot, i -> floor[i] & ~sourceRows[i]);
    }

    /** Whether a node next to a pose is among some of the window's, or lies outside it in the target. */
    private boolean hasNodeBeside(Pose robot, IntToLongFunction rows) {
        int column = (int) Math.floor(lattice.column(robot.x()));
        int row = (int) Math.floor(lattice.row(robot.y()));
        for (int layer = 0; layer < lattice.layers(); layer++) {
            for (int corner = 0; corner < 4; corner++) {
                int x = column + corner % 2 - left;
                int y = row + corner / 2 - bottom;
                boolean outside = x < 0 || x >= strips * Long.SIZE || y < 0 || y >= height;
                if (outside
                        ? target.contains(Node.of(left + x, bottom + y, layer))
                        : (rows.applyAsLong((layer * strips + x / Long.SIZE) * height + y) >>> x & 1) != 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
