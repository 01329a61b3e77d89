package dev.namo.geometry.grid;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Batches;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The configuration space of one search: a {@link Lattice} with the movables of a {@link Layout} stamped on it. It
 * answers at three scales, and works each out only where it is asked:
 *
 * <ul>
 *   <li>A <b>node</b> is blocked by something fixed, covered by movables, or free.
 *   <li>A {@link Region} is a connected set of nodes in one page, with the same movables on them.
 *   <li>A {@link FreeComponent} is a connected set of free regions.
 * </ul>
 *
 * <p>It follows the layout only when it is {@linkplain #update told to}, so a move that is taken back before then costs
 * nothing. One thread uses it.
 */
public final class Grid {
    private static final long[] BLOCKED = new long[Long.SIZE];

    /** The new pages that one step of a task should draw. A polygon's are slow. */
    private static final int POLYGON_PAGES_IN_A_STEP = 2;

    private static final int DISC_PAGES_IN_A_STEP = 64;

    private final Lattice lattice;
    private final Layout layout;
    private final Padding padding;
    private final Meter meter;
    private final Pages pages;
    private final Labeller labeller = new Labeller();

    /** A list to gather neighbours in. */
    private final List<Region> found = new ArrayList<>();

    private @Nullable GroundPages ground;

    /** Counts the changes of the stamps. A component that was flooded in an earlier version is stale. */
    private long version;

    private long visits;

    /** A grid for a layout. */
    public Grid(Lattice lattice, Layout layout, Padding padding, Meter meter) {
        this.lattice = lattice;
        this.layout = layout;
        this.padding = padding;
        this.meter = meter;
        this.pages = new Pages(lattice, layout, padding, meter);
    }

    /** Where the nodes lie. */
    public Lattice lattice() {
        return lattice;
    }

    /** What it blocks beyond the true obstacles. */
    public Padding padding() {
        return padding;
    }

    Layout layout() {
        return layout;
    }

    /** The terrain and doors of the problem that it serves. */
    GroundPages ground(Problem problem) {
        if (ground == null) {
            ground = new GroundPages(lattice, problem);
        }
        return ground;
    }

    /** The budget that labelling spends. */
    public Meter meter() {
        return meter;
    }

    /** Stamps the movables where the layout has them now. All regions and components from before are then stale. */
    public Grid update() {
        while (!layout.changed().isEmpty()) {
            int movable = layout.changed().removeLast();
            if (pages.isOutOfDate(movable)) {
                version++;
                pages.restamp(movable);
            }
        }
        return this;
    }

    /** Gives a test of whether a step that begins now has drawn as many pages as it should. */
    public BooleanSupplier beginStep() {
        int most = pages.count() + (lattice.layers() > 1 ? POLYGON_PAGES_IN_A_STEP : DISC_PAGES_IN_A_STEP);
        return () -> pages.count() >= most;
    }

    /**
     * Draws a polygon's pages in a box, a few in each step. A question about all its headings would otherwise draw
     * them in one.
     */
    public Task<?> drawPagesIn(Box box) {
        if (lattice.layers() == 1) {
            return Task.nothing();
        }
        List<Long> corners = Arrays.stream(lattice.cornersIn(box)).boxed().toList();
        return Batches.forEach(corners, POLYGON_PAGES_IN_A_STEP, pages::at, this);
    }

    /** The same for the pages on which a movable covers nodes. */
    public Task<?> drawPagesUnder(int movable) {
        return drawPagesIn(new Box().around(layout.ring(movable)).pad(lattice.reach() + padding.of(movable)));
    }

    /** Whether nothing blocks or covers a node. */
    public boolean isFree(long node) {
        return (free(Node.corner(node))[Node.row(node) & (Long.SIZE - 1)] >>> Node.column(node) & 1) != 0;
    }

    /** The free nodes of the page with a corner, a row to each word, until the next update. Do not change them. */
    public long[] free(long corner) {
        Page page = pages.at(corner);
        return page == null ? BLOCKED : page.free();
    }

    /** The same, a column to each word. */
    long[] transposed(long corner) {
        Page page = pages.at(corner);
        return page == null ? BLOCKED : page.transposed();
    }

    /**
     * The nodes of a page that would be free without some movables, which are given in rising order.
     *
     * @param spare rows that it may write the answer into
     */
    long[] freeWithout(int[] movables, long corner, long[] spare) {
        Page page = pages.at(corner);
        return page == null ? BLOCKED : page.freeWithout(movables, spare);
    }

    /** The square metres of free floor outside an area that a body at a pose would take from the robot. */
    public double intrusion(Body body, Pose pose, Area spared) {
        long nodes = pages.countCovered(Planar.placed(body.ring(), pose), body.isConvex(), spared);
        return nodes * lattice.cell() * lattice.cell() / lattice.layers();
    }

    /** The region of a node, or null if something fixed blocks it. */
    public @Nullable Region regionAt(long node) {
        Page page = pages.at(Node.corner(node));
        int y = Node.row(node) & (Long.SIZE - 1);
        long bit = 1L << Node.column(node);
        if (page == null || (page.open()[y] & bit) == 0) {
            return null;
        }
        boolean isCovered = (page.free()[y] & bit) == 0;
        for (Region region : page.regions(isCovered, labeller)) {
            if ((region.row(y) & bit) != 0) {
                return region;
            }
        }
        return null;
    }

    /** Adds the free regions that have a node in a square, which is given by its lower left node and its side. */
    public void freeRegionsIn(long lowerLeft, int side, List<Region> into) {
        int left = Node.column(lowerLeft);
        int bottom = Node.row(lowerLeft);
        for (int row = Page.startOf(bottom); row < bottom + side; row += Long.SIZE) {
            for (int column = Page.startOf(left); column < left + side; column += Long.SIZE) {
                Page page = pages.at(Node.of(column, row, Node.layer(lowerLeft)));
                if (page == null) {
                    continue;
                }
                long columns = Bits.span(left - column, left - column + side - 1);
                for (Region region : page.regions(false, labeller)) {
                    if (region.meets(columns, bottom - row, bottom - row + side)) {
                        into.add(region);
                    }
                }
            }
        }
    }

    /** A number for {@link Region#visit} that no region has seen. Only one such search can run at a time. */
    public long newVisit() {
        return ++visits;
    }

    /** The free regions beside a region. Do not change the array. */
    public Region[] freeNeighbours(Region region) {
        return neighbours(region, false);
    }

    /** The covered regions beside a region. Do not change the array. */
    public Region[] coveredNeighbours(Region region) {
        return neighbours(region, true);
    }

    private Region[] neighbours(Region region, boolean covered) {
        Region[] neighbours = region.knownNeighbours(covered);
        if (neighbours == null) {
            meter.expand();
            found.clear();
            // Two free regions of one page never touch, or they would be one.
            if (covered || !region.isFree()) {
                findNeighboursInOwnPage(region, covered);
            }
            findNeighboursInOtherPages(region, covered);
            neighbours = found.toArray(Region.NONE);
            region.rememberNeighbours(covered, neighbours);
        }
        return neighbours;
    }

    private void findNeighboursInOwnPage(Region region, boolean covered) {
        for (Region other : region.page().regions(covered, labeller)) {
            if (other != region && region.touches(other)) {
                found.add(other);
            }
        }
    }

    private void findNeighboursInOtherPages(Region region, boolean covered) {
        int sides = lattice.layers() == 1 ? Page.SIDES_IN_A_LAYER : Page.SIDES;
        for (int side = 0; side < sides; side++) {
            Page page = region.border(side) == 0 ? null : pageBeside(region.page(), side);
            if (page == null) {
                continue;
            }
            for (Region other : page.regions(covered, labeller)) {
                if (region.touches(other, side)) {
                    found.add(other);
                }
            }
        }
    }

    private @Nullable Page pageBeside(Page page, int side) {
        Page other = page.knownNeighbour(side);
        if (other == null) {
            other = pages.at(page.cornerBeside(side, lattice.layers()));
            if (other != null) {
                page.join(side, other);
            }
        }
        return other;
    }

    /** As much of a free region's component as has been flooded since the last move. */
    public FreeComponent floodedFrom(Region region) {
        FreeComponent known = region.lastComponent();
        if (known == null || known.version() != version) {
            known = new FreeComponent(version);
            known.add(region);
        }
        return known;
    }

    /** The whole component of a free region. */
    public FreeComponent componentOf(Region region) {
        return floodFurther(region, Integer.MAX_VALUE);
    }

    /** A free region's component, flooded by up to some more regions. */
    public FreeComponent floodFurther(Region region, int count) {
        FreeComponent component = floodedFrom(region);
        for (int i = 0; i < count && !component.isWhole(); i++) {
            component = component.grow(this);
        }
        return component;
    }

    /** Whether two free regions are in one component. Both are flooded in turn, so the smaller side settles it. */
    public boolean areConnected(Region a, Region b) {
        flood(a, b, () -> false);
        return floodedFrom(a) == floodedFrom(b);
    }

    /** Whether a free region's component differs from a second one's, and is the smaller. */
    public boolean isSmaller(Region region, Region other) {
        return !areConnected(region, other) && !floodedFrom(other).isWhole();
    }

    /** Floods as {@link #areConnected} does, until it is told to stop. Says whether it has finished. */
    public boolean flood(Region a, Region b, BooleanSupplier stop) {
        while (!stop.getAsBoolean()) {
            if (!floodSmallerSide(a, b)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Floods the smaller of two free regions' components by one region. It does nothing, and says so, once it is known
     * whether they are connected.
     */
    public boolean floodSmallerSide(Region a, Region b) {
        FreeComponent one = floodedFrom(a);
        FreeComponent other = floodedFrom(b);
        if (one == other || one.isWhole() || other.isWhole()) {
            return false;
        }
        FreeComponent smaller = one.regions().size() <= other.regions().size() ? one : other;
        smaller.grow(this);
        return true;
    }
}
