package dev.namo.geometry.grid;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Sparse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one {@link Grid}, with the movables of a {@link Layout} stamped on them. A page is drawn when it is
 * first asked for. Movables that cannot be moved block as walls do.
 */
final class Pages {
    /** With its regions. */
    private static final int BYTES_TO_A_PAGE = 2000;

    private static final int EXPANSIONS_TO_A_PAGE = 4;

    private final Lattice lattice;
    private final Layout layout;
    private final Padding padding;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final Raster raster;

    /** Numbers the pages that have been drawn by their corners, as {@link #drawn} does. */
    private final LongIndex corners = new LongIndex();

    private final List<Page> drawn = new ArrayList<>();

    /** For each movable that some page has been stamped with, where it stood. */
    private final Sparse<Pose> stamped;

    /** Rows to draw on, which are empty between uses. */
    private final long[] mask = new long[Long.SIZE];

    private final Ints nearby = new Ints();

    /** The page that was asked for last, which mostly is the next one too. */
    private @Nullable Page last;

    Pages(Lattice lattice, Layout layout, Padding padding, Meter meter) {
        this.lattice = lattice;
        this.layout = layout;
        this.padding = padding;
        this.meter = meter;
        memory = meter.allowance(BYTES_TO_A_PAGE);
        raster = new Raster(lattice);
        stamped = new Sparse<>(layout.size());
    }

    /** The number that have been drawn. */
    int count() {
        return drawn.size();
    }

    /** The page with a corner, or null outside the bounds. */
    @Nullable
    Page at(long corner) {
        if (last != null && last.corner() == corner) {
            return last;
        }
        int index = corners.indexOf(corner);
        if (index >= 0) {
            last = drawn.get(index);
        } else if (lattice.hasPage(corner)) {
            last = draw(corner);
        } else {
            last = null;
        }
        return last;
    }

    /** Whether a movable is stamped elsewhere than the layout has it now. */
    boolean isOutOfDate(int movable) {
        Pose now = layout.isLifted(movable) ? null : layout.pose(movable);
        return !Objects.equals(stamped.get(movable), now);
    }

    /** Moves a movable's stamps on the pages that have been drawn to where the layout has it now. */
    void restamp(int movable) {
        meter.expand(lattice.layers());
        Pose before = stamped.get(movable);
        stamped.set(movable, null);
        if (before != null) {
            for (Page page : drawnPagesUnder(movable, before)) {
                page.unstamp(movable);
            }
        }
        if (!layout.isLifted(movable)) {
            for (Page page : drawnPagesUnder(movable, layout.pose(movable))) {
                stamp(page, movable);
            }
        }
    }

    private List<Page> drawnPagesUnder(int movable, Pose pose) {
        double range = layout.body(movable).extent() + padding.of(movable) + lattice.reach();
        List<Page> under = new ArrayList<>();
        for (long corner : lattice.cornersIn(new Box().reset(pose.x(), pose.y()).pad(range))) {
            int index = corners.indexOf(corner);
            if (index >= 0) {
                under.add(drawn.get(index));
            }
        }
        return under;
    }

    private Page draw(long corner) {
        meter.expand(EXPANSIONS_TO_A_PAGE);
        meter.check();
        if (!memory.mayKeep(drawn.size() + 1L)) {
            throw new GridTooLargeException();
        }
        layout.near(lattice.surroundings(corner).pad(padding.most()), nearby);
        Page page = new Page(corner, openNodes(corner));
        for (int i = 0; i < nearby.size(); i++) {
            if (!layout.isImmovable(nearby.get(i))) {
                stamp(page, nearby.get(i));
            }
        }
        corners.add(corner);
        drawn.add(page);
        return page;
    }

    /** The nodes of a page that neither a wall, nor a nearby immovable object, nor a plug blocks. */
    private long[] openNodes(long corner) {
        long[] open = lattice.open(corner, raster);
        for (int i = 0; i < nearby.size(); i++) {
            if (layout.isImmovable(nearby.get(i))) {
                drawMask(nearby.get(i), corner);
                open = withoutMask(open);
            }
        }
        for (Point plug : padding.plugs()) {
            double[] segment = {plug.x(), plug.y(), plug.x() + lattice.cell(), plug.y()};
            raster.onto(mask, 0, Long.SIZE, corner).drawPolygon(segment, true);
            open = withoutMask(open);
        }
        return open;
    }

    private void stamp(Page page, int movable) {
        drawMask(movable, page.corner());
        page.stamp(movable, mask);
        stamped.set(movable, layout.pose(movable));
    }

    private void drawMask(int movable, long corner) {
        raster.onto(mask, 0, Long.SIZE, corner)
                .grown(padding.of(movable))
                .drawPolygon(layout.ring(movable), layout.body(movable).isConvex());
    }

    /** A copy of some rows without the nodes of the mask, which is cleared. */
    private long[] withoutMask(long[] rows) {
        long[] rest = rows.clone();
        for (int y = 0; y < Long.SIZE; y++) {
            rest[y] &= ~mask[y];
        }
        Arrays.fill(mask, 0);
        return rest;
    }

    /** The number of free nodes outside an area that a polygon would cover. */
    long countCovered(double[] ring, boolean isConvex, Area spared) {
        long count = 0;
        for (long corner : lattice.cornersIn(new Box().around(ring).pad(lattice.reach()))) {
            Page page = at(corner);
            if (page == null) {
                continue;
            }
            raster.onto(mask, 0, Long.SIZE, corner).drawPolygon(ring, isConvex);
            long[] sparedRows = spared.rows(corner);
            for (int y = 0; y < Long.SIZE; y++) {
                count += Long.bitCount(mask[y] & page.free()[y] & ~sparedRows[y]);
            }
            Arrays.fill(mask, 0);
        }
        return count;
    }
}
