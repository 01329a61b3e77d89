package dev.namo.geometry.grid;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Sparse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The configuration space of one search: a {@link Lattice} with the movables of a {@link Layout} stamped on it. Those
 * that cannot be moved block as walls do. It follows the layout only when it is {@linkplain #update told to}, so a move
 * that is taken back before then costs nothing. One thread uses it.
 */
public final class Grid {
    /** With its regions. */
    private static final int BYTES_TO_A_TILE = 2000;

    private static final int EXPANSIONS_TO_A_TILE = 4;
    private static final long[] BLOCKED = new long[Long.SIZE];

    private final Lattice lattice;
    private final Layout layout;
    private final Padding padding;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final Raster raster;
    private final Labeller labeller = new Labeller();
    private final LongIndex corners = new LongIndex();
    private final List<Tile> tiles = new ArrayList<>();
    private final List<Region> found = new ArrayList<>();
    private final Ints nearby = new Ints();
    private final Box box = new Box();
    private final long[] mask = new long[Long.SIZE];

    /** For each movable that some tile has been stamped with, where it stood. */
    private final Sparse<Pose> stamped;

    private @Nullable Tile last;
    private @Nullable GroundTiles ground;
    private long version;
    private long visits;

    /** A grid for a layout. */
    public Grid(Lattice lattice, Layout layout, Padding padding, Meter meter) {
        this.padding = padding;
        this.lattice = lattice;
        this.layout = layout;
        this.meter = meter;
        this.memory = meter.allowance(BYTES_TO_A_TILE);
        this.raster = new Raster(lattice);
        this.stamped = new Sparse<>(layout.size());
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
    GroundTiles ground(Problem problem) {
        if (ground == null) {
            ground = new GroundTiles(lattice, problem);
        }
        return ground;
    }

    /** The budget that labelling spends. */
    public Meter meter() {
        return meter;
    }

    /** A number for {@link Region#visit} that no region has seen. Only one such search can run at a time. */
    public long newVisit() {
        return ++visits;
    }

    /** Stamps the movables where the layout has them now. All regions and components from before are then stale. */
    public Grid update() {
        while (!layout.changed().isEmpty()) {
            int movable = layout.changed().removeLast();
            Pose was = stamped.get(movable);
            Pose now = layout.isLifted(movable) ? null : layout.pose(movable);
            if (!Objects.equals(was, now)) {
                version++;
                meter.expand(lattice.layers());
                stamped.set(movable, null);
                restamp(movable, was, false);
                restamp(movable, now, true);
            }
        }
        return this;
    }

    private void restamp(int movable, @Nullable Pose pose, boolean stands) {
        if (pose == null) {
            return;
        }
        box.reset(pose.x(), pose.y()).pad(layout.body(movable).extent() + padding.of(movable) + lattice.reach());
        int left = (int) lattice.column(box.minX()) & -Long.SIZE;
        for (int layer = 0; layer < lattice.layers(); layer++) {
            for (int row = (int) lattice.row(box.minY()) & -Long.SIZE;
                    row <= lattice.row(box.maxY());
                    row += Long.SIZE) {
                for (int column = left; column <= lattice.column(box.maxX()); column += Long.SIZE) {
                    int index = corners.indexOf(Node.of(column, row, layer));
                    if (index >= 0 && stands) {
                        stamp(tiles.get(index), movable);
                    } else if (index >= 0) {
                        tiles.get(index).unstamp(movable);
                    }
                }
            }
        }
    }

    private void stamp(Tile tile, int movable) {
        draw(movable, tile.corner());
        tile.stamp(movable, mask);
        stamped.set(movable, layout.pose(movable));
    }

    private void draw(int movable, long corner) {
        raster.onto(mask, 0, Long.SIZE, corner)
                .grown(padding.of(movable))
                .drawPolygon(layout.ring(movable), layout.body(movable).isConvex());
    }

    /**
     * The floor, in square metres, that a polygon would take from the robot at a pose, of what is free now and outside
     * an area.
     */
    public double intrusion(Body body, Pose pose, Area spared) {
        double[] ring = Planar.placed(body.ring(), pose);
        Box around = new Box().around(ring).pad(lattice.reach());
        long nodes = 0;
        for (int layer = 0; layer < lattice.layers(); layer++) {
            for (int row = (int) lattice.row(around.minY()) & -Long.SIZE;
                    row <= lattice.row(around.maxY());
                    row += Long.SIZE) {
                for (int column = (int) lattice.column(around.minX()) & -Long.SIZE;
                        column <= lattice.column(around.maxX());
                        column += Long.SIZE) {
                    long corner = Node.of(column, row, layer);
                    long[] free = free(corner);
                    raster.onto(mask, 0, Long.SIZE, corner).drawPolygon(ring, body.isConvex());
                    for (int y = 0; y < Long.SIZE; y++) {
                        nodes += Long.bitCount(mask[y] & free[y] & ~spared.rows(corner)[y]);
                    }
                    Arrays.fill(mask, 0);
                }
            }
        }
        return nodes * lattice.cell() * lattice.cell() / lattice.layers();
    }

    /** The tile with a corner, drawn and stamped now if it is new, or null outside the bounds. */
    @Nullable
    Tile tile(long corner) {
        if (last == null || last.corner() != corner) {
            int index = corners.indexOf(corner);
            last = index >= 0
                    ? tiles.get(index)
                    : lattice.hasTile(Node.column(corner) >> 6, Node.row(corner) >> 6) ? newTile(corner) : null;
        }
        return last;
    }

    private Tile newTile(long corner) {
        meter.expand(EXPANSIONS_TO_A_TILE);
        meter.check();
        if (!memory.mayKeep(tiles.size() + 1L)) {
            throw new GridTooLargeException();
        }
        long[] open = lattice.open(corner, raster);
        layout.near(lattice.surroundings(corner).pad(padding.most()), nearby);
        for (int n = 0; n < nearby.size(); n++) {
            if (layout.isImmovable(nearby.get(n))) {
                draw(nearby.get(n), corner);
                open = withoutMask(open);
            }
        }
        for (Point plug : padding.plugs()) {
            raster.onto(mask, 0, Long.SIZE, corner)
                    .drawPolygon(new double[] {plug.x(), plug.y(), plug.x() + lattice.cell(), plug.y()}, true);
            open = withoutMask(open);
        }
        Tile tile = new Tile(corner, open);
        for (int n = 0; n < nearby.size(); n++) {
            if (!layout.isImmovable(nearby.get(n))) {
                stamp(tile, nearby.get(n));
            }
        }
        corners.add(corner);
        tiles.add(tile);
        return tile;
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

    /** The free nodes of the tile with a corner, until the next update. Do not change them. */
    public long[] free(long corner) {
        Tile tile = tile(corner);
        return tile == null ? BLOCKED : tile.free();
    }

    /** The same, a column to each word. */
    long[] transposed(long corner) {
        Tile tile = tile(corner);
        return tile == null ? BLOCKED : tile.transposed();
    }

    /** The nodes of a tile that would be free without some movables, in rising order. It may use some spare rows. */
    long[] freeWithout(int[] movables, long corner, long[] spare) {
        Tile tile = tile(corner);
        return tile == null ? BLOCKED : tile.freeWithout(movables, spare);
    }

    /** Whether nothing blocks or covers a node. */
    public boolean isFree(long node) {
        return (free(Node.corner(node))[Node.row(node) & (Long.SIZE - 1)] >>> Node.column(node) & 1) != 0;
    }

    /** The region of a node, or null if something fixed blocks it. */
    public @Nullable Region regionAt(long node) {
        Tile tile = tile(Node.corner(node));
        int y = Node.row(node) & (Long.SIZE - 1);
        long bit = 1L << Node.column(node);
        if (tile != null && (tile.open()[y] & bit) != 0) {
            for (Region region : tile.regions((tile.free()[y] & bit) == 0, labeller)) {
                if ((region.row(y) & bit) != 0) {
                    return region;
                }
            }
        }
        return null;
    }

    /** Adds the free regions that have a node in the square with a lower left node and a side. */
    public void freeRegionsIn(long first, int side, List<Region> into) {
        for (int row = Node.row(first) & -Long.SIZE; row < Node.row(first) + side; row += Long.SIZE) {
            for (int column = Node.column(first) & -Long.SIZE;
                    column < Node.column(first) + side;
                    column += Long.SIZE) {
                Tile tile = tile(Node.of(column, row, Node.layer(first)));
                int left = Node.column(first) - column;
                int bottom = Node.row(first) - row;
                for (Region region : tile == null ? Region.NONE : tile.regions(false, labeller)) {
                    if (region.meets(Bits.span(left, left + side - 1), bottom, bottom + side)) {
                        into.add(region);
                    }
                }
            }
        }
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
        if (neighbours != null) {
            return neighbours;
        }
        meter.expand();
        found.clear();
        if (covered || !region.isFree()) {
            for (Region other : region.tile().regions(covered, labeller)) {
                if (other != region && region.touches(other)) {
                    found.add(other);
                }
            }
        }
        for (int side = 0; side < (lattice.layers() == 1 ? 4 : Tile.SIDES); side++) {
            Tile tile = region.border(side) == 0 ? null : neighbour(region.tile(), side);
            if (tile != null) {
                for (Region other : tile.regions(covered, labeller)) {
                    if (region.touches(other, side)) {
                        found.add(other);
                    }
                }
            }
        }
        neighbours = found.toArray(Region.NONE);
        region.rememberNeighbours(covered, neighbours);
        return neighbours;
    }

    private @Nullable Tile neighbour(Tile tile, int side) {
        Tile other = tile.knownNeighbour(side);
        if (other == null) {
            int way = side % 2 == 0 ? 1 : -1;
            other = tile(Node.of(
                    Node.column(tile.corner()) + (side / 2 == 0 ? way * Long.SIZE : 0),
                    Node.row(tile.corner()) + (side / 2 == 1 ? way * Long.SIZE : 0),
                    Math.floorMod(Node.layer(tile.corner()) + (side / 2 == 2 ? way : 0), lattice.layers())));
            if (other != null) {
                tile.join(side, other);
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
        FreeComponent component = floodedFrom(region);
        while (!component.isWhole()) {
            component = component.grow(this);
        }
        return component;
    }

    /** A free region's component, flooded by up to some more regions. */
    public FreeComponent floodFurther(Region region, int count) {
        FreeComponent component = floodedFrom(region);
        for (int i = 0; i < count && !component.isWhole(); i++) {
            component = component.grow(this);
        }
        return component;
    }

    /**
     * Whether a free region's component is another than a second one's, and the smaller. Only it is flooded in full.
     */
    public boolean isSmaller(Region region, Region other) {
        return !areConnected(region, other) && !floodedFrom(other).isWhole();
    }

    /** Whether two free regions are in one component. Both are flooded in turn, so the smaller side settles it. */
    public boolean areConnected(Region a, Region b) {
        flood(a, b, Integer.MAX_VALUE);
        return floodedFrom(a) == floodedFrom(b);
    }

    /** Floods as {@link #areConnected} does, until it has drawn some more tiles. Says whether that has settled it. */
    public boolean flood(Region a, Region b, int newTiles) {
        for (int before = tiles.size(); tiles.size() - before < newTiles; ) {
            FreeComponent one = floodedFrom(a);
            FreeComponent other = floodedFrom(b);
            if (one == other || one.isWhole() || other.isWhole()) {
                return true;
            }
            (one.regions().size() <= other.regions().size() ? one : other).grow(this);
        }
        return false;
    }
}
