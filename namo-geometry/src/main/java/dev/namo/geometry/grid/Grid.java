package dev.namo.geometry.grid;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The configuration space of one search: a {@link Lattice} with the movables of a {@link Layout} stamped on it. Stuck
 * movables block as walls do. Moves go through here, so that the layout and the grid agree. One thread uses it.
 */
public final class Grid {
    /** Each takes a few kilobytes. */
    private static final int MOST_TILES = 1 << 16;

    private static final int EXPANSIONS_TO_A_TILE = 4;

    private static final long[] BLOCKED = new long[Long.SIZE];

    private final Lattice lattice;
    private final Layout layout;
    private final Meter meter;
    private final Raster raster;
    private final Labeller labeller = new Labeller();
    private final LongObjectHashMap<Tile> tiles = new LongObjectHashMap<>();
    private final List<Region> found = new ArrayList<>();
    private final Ints nearby = new Ints();
    private final Deque<long[]> spareMasks = new ArrayDeque<>();
    private long[] mask = new long[Long.SIZE];
    private long version;
    private long visits;

    /** A grid that follows a layout from now on. */
    public Grid(Lattice lattice, Layout layout, Meter meter) {
        this.lattice = lattice;
        this.layout = layout;
        this.meter = meter;
        this.raster = new Raster(lattice);
    }

    /** Where the nodes lie. */
    public Lattice lattice() {
        return lattice;
    }

    /** The budget that labelling spends. */
    public Meter meter() {
        return meter;
    }

    /** A number for {@link Region#visit} that no region has seen. Only one such search can run at a time. */
    public long newVisit() {
        return ++visits;
    }

    /** Takes a movable that is not stuck off the floor. */
    public void lift(int movable) {
        if (!layout.isLifted(movable)) {
            forTilesUnder(movable, tile -> tile.unstamp(movable, spareMasks::push));
            layout.lift(movable);
        }
    }

    /** Puts a movable that is not stuck at a pose, whether it was lifted or stood elsewhere. */
    public void place(int movable, Pose pose) {
        lift(movable);
        layout.place(movable, pose);
        forTilesUnder(movable, tile -> stamp(tile, movable));
    }

    private void forTilesUnder(int movable, Consumer<Tile> action) {
        version++;
        forCornersUnder(layout.ring(movable), corner -> {
            Tile tile = tiles.get(corner);
            if (tile != null) {
                action.accept(tile);
            }
        });
    }

    private void forCornersUnder(double[] ring, LongConsumer action) {
        Box box = new Box().around(ring).pad(lattice.reach());
        int left = (int) lattice.column(box.minX()) & -Long.SIZE;
        for (int layer = 0; layer < lattice.layers(); layer++) {
            for (int row = (int) lattice.row(box.minY()) & -Long.SIZE;
                    row <= lattice.row(box.maxY());
                    row += Long.SIZE) {
                for (int column = left; column <= lattice.column(box.maxX()); column += Long.SIZE) {
                    action.accept(Node.of(column, row, layer));
                }
            }
        }
    }

    /**
     * The floor, in square metres, that a lifted movable would take from the robot at a new pose, not counting what it
     * took where it stood, nor the nodes of an area.
     */
    public double intrusion(int movable, Pose pose, Area spared) {
        Body body = layout.body(movable);
        double[] ring = Planar.placed(body.ring(), pose);
        long[] nodes = {0};
        forCornersUnder(ring, corner -> {
            long[] free = free(corner);
            long[] then = new long[Long.SIZE];
            long[] now = new long[Long.SIZE];
            raster.onto(then, 0, Long.SIZE, corner).drawPolygon(layout.ring(movable), body.isConvex());
            raster.onto(now, 0, Long.SIZE, corner).drawPolygon(ring, body.isConvex());
            for (int y = 0; y < Long.SIZE; y++) {
                nodes[0] += Long.bitCount(now[y] & free[y] & ~then[y] & ~spared.rows(corner)[y]);
            }
        });
        return nodes[0] * lattice.cell() * lattice.cell() / lattice.layers();
    }

    private void stamp(Tile tile, int movable) {
        if (drawMask(movable, tile.corner(), tile.open())) {
            tile.stamp(movable, mask);
            mask = spareMasks.isEmpty() ? new long[Long.SIZE] : spareMasks.pop();
            Arrays.fill(mask, 0);
        }
    }

    /** Draws the open nodes that a movable covers onto the empty mask, and says whether there are any. */
    private boolean drawMask(int movable, long corner, long[] open) {
        raster.onto(mask, 0, Long.SIZE, corner)
                .drawPolygon(layout.ring(movable), layout.body(movable).isConvex());
        long any = 0;
        for (int y = 0; y < Long.SIZE; y++) {
            mask[y] &= open[y];
            any |= mask[y];
        }
        return any != 0;
    }

    /** The tile with a corner, drawn and stamped now if it is new, or null outside the bounds. */
    @Nullable
    Tile tile(long corner) {
        Tile tile = tiles.get(corner);
        if (tile != null || !lattice.hasTile(Node.column(corner) >> 6, Node.row(corner) >> 6)) {
            return tile;
        }
        meter.expand(EXPANSIONS_TO_A_TILE);
        meter.check();
        if (tiles.size() == MOST_TILES) {
            throw new GridTooLargeException();
        }
        long[] open = lattice.open(corner, raster);
        layout.near(lattice.surroundings(corner), nearby);
        for (int n = 0; n < nearby.size(); n++) {
            if (layout.obstacle(nearby.get(n)).isStuck() && drawMask(nearby.get(n), corner, open)) {
                for (int y = 0; y < Long.SIZE; y++) {
                    mask[y] ^= open[y];
                }
                open = mask;
                mask = new long[Long.SIZE];
            }
        }
        tile = new Tile(corner, open);
        for (int n = 0; n < nearby.size(); n++) {
            if (!layout.obstacle(nearby.get(n)).isStuck()) {
                stamp(tile, nearby.get(n));
            }
        }
        tiles.put(corner, tile);
        return tile;
    }

    /** The free nodes of the tile with a corner. Do not change them. */
    public long[] free(long corner) {
        Tile tile = tile(corner);
        return tile == null ? BLOCKED : tile.free();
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

    /** The component of a free region, labelled now if that has not been done since the last move. */
    public Component componentOf(Region region) {
        Component known = region.lastComponent();
        if (known != null && known.version() == version) {
            return known;
        }
        meter.check();
        Component component = new Component(version, meter);
        component.add(region);
        for (int i = 0; i < component.regions().size(); i++) {
            for (Region next : freeNeighbours(component.regions().get(i))) {
                if (next.lastComponent() != component) {
                    component.add(next);
                }
            }
        }
        return component;
    }
}
