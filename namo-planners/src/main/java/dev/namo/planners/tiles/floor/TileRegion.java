package dev.namo.planners.tiles.floor;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The tiles that the agent can walk to, or a body be moved to, on a bitboard. Four more bitboards have the edges that
 * walls leave open in each direction. Two others, one for each axis, have the edges that no body closes. An edge has
 * the bit of its first tile.
 */
public final class TileRegion {
    private static final int KINDS_IN_A_STEP = 16;

    private final TileFloor floor;
    private final TileLattice lattice;
    private final int kind;

    /** For each direction, the edges that can be crossed that way on an empty floor. */
    private final long[][] edges;

    // The edges along each axis that no body closes.
    private final long[] openX;
    private final long[] openY;
    /** A copy of both, while {@link #floodBeside} has one more body on them. */
    private final long[] kept;
    /** The region itself. */
    private final long[] reached;
    // The flood's frontier: the tiles that it has just got to, and a stack of the words that have some.
    private final long[] arriving;
    private final int[] waiting;

    /** For each kind, the edges that it blocks, as runs of four values: x, y, and 64 tiles' edges along x and y. */
    private final long[] @Nullable [] masks;

    private int prepared;
    private int preparedKinds = 1;
    private int waitingCount;
    private int least;

    /** A region for the agent. */
    public TileRegion(TileFloor floor) {
        this(
                floor,
                TileGeometry.AGENT,
                new long[TileLattice.AXES][floor.lattice().words()]);
    }

    private TileRegion(TileFloor floor, int kind, long[][] edges) {
        this.floor = floor;
        this.kind = kind;
        this.edges = edges;
        lattice = floor.lattice();
        openX = new long[lattice.words()];
        openY = new long[openX.length];
        kept = new long[2 * openX.length];
        reached = new long[openX.length];
        arriving = new long[openX.length];
        waiting = new int[openX.length];
        masks = new long[floor.kinds()][];
    }

    /** A region for the bodies of a kind, which make the moves of a graph. */
    public static TileRegion ofBodies(TileFloor floor, int kind, MovementGraph graph) {
        TileRegion region = new TileRegion(
                floor, kind, new long[TileLattice.AXES][floor.lattice().words()]);
        for (int tile = 0; tile < floor.lattice().size(); tile++) {
            region.open(tile, graph.moves(kind, tile));
        }
        region.prepared = region.reached.length;
        return region;
    }

    private void open(int tile, int directions) {
        if (directions == 0) {
            return;
        }
        for (int d = 0; d < TileLattice.AXES; d++) {
            int edge = Math.min(tile, lattice.next(tile, d));
            edges[d][edge >> 6] |= (long) (directions >> d & 1) << edge;
        }
    }

    /**
     * Takes in the walls of 64 more tiles and a few more kinds of body, and says whether that was all. A flood does
     * whatever is left.
     */
    public boolean prepare() {
        if (prepared < reached.length) {
            int tile = prepared++ * Long.SIZE;
            int tiles = Math.min(Long.SIZE, lattice.columns() - lattice.x(tile));
            for (int bit = 0; bit < tiles; bit++) {
                open(tile + bit, ~floor.blockedByWalls(kind, tile + bit) & TileLattice.ALL_AXES);
            }
        }
        // There may be thousands of kinds.
        int end = Math.min(masks.length, preparedKinds + KINDS_IN_A_STEP);
        while (preparedKinds < end) {
            mask(preparedKinds++);
        }
        return prepared == reached.length && preparedKinds == masks.length;
    }

    /** Becomes the region around a tile. */
    public void flood(TileState state, int tile) {
        block(state);
        flood(tile);
    }

    /** Closes the edges that the bodies block. */
    public void block(TileState state) {
        while (prepared < reached.length) {
            prepare();
        }
        Arrays.fill(openX, -1);
        Arrays.fill(openY, -1);
        for (int body = 0; body < floor.bodies(); body++) {
            if (state.tile(body) != TileState.ABSENT) {
                stamp(mask(floor.kind(body)), lattice.x(state.tile(body)), lattice.y(state.tile(body)));
            }
        }
    }

    private void stamp(long[] mask, int bodyX, int bodyY) {
        for (int i = 0; i < mask.length; i += 4) {
            int x = bodyX + (int) mask[i];
            int y = bodyY + (int) mask[i + 1];
            if (y >= 0 && y < lattice.rows()) {
                int column = x >> 6;
                int word = y * lattice.wordsInRow() + column;
                if (column >= 0 && column < lattice.wordsInRow()) {
                    openX[word] &= ~(mask[i + 2] << x);
                    openY[word] &= ~(mask[i + 3] << x);
                }
                if ((x & 63) != 0 && column >= -1 && column + 1 < lattice.wordsInRow()) {
                    openX[word + 1] &= ~(mask[i + 2] >>> -x);
                    openY[word + 1] &= ~(mask[i + 3] >>> -x);
                }
            }
        }
    }

    private long[] mask(int other) {
        long[] mask = masks[other];
        if (mask == null) {
            PairTable pair = floor.pair(kind, other);
            TileWindow window = pair.window();
            mask = new long[4 * window.area()];
            int size = 0;
            for (int y = -window.maxY(); y <= -window.minY(); y++) {
                for (int x = -window.maxX(); x <= -window.minX(); x += Long.SIZE) {
                    int tiles = Math.min(Long.SIZE, -window.minX() - x + 1);
                    for (int bit = 0; bit < tiles; bit++) {
                        long blocked = pair.blocked(-x - bit, -y);
                        mask[size + 2] |= (blocked & 1) << bit;
                        mask[size + 3] |= (blocked >> 1 & 1) << bit;
                    }
                    mask[size] = x;
                    mask[size + 1] = y;
                    size += (mask[size + 2] | mask[size + 3]) == 0 ? 0 : 4;
                }
            }
            mask = Arrays.copyOf(mask, size);
            masks[other] = mask;
        }
        return mask;
    }

    /** Becomes the region around a tile, among the bodies that were {@linkplain #block seen} last and one more. */
    public void floodBeside(int other, int at, int tile) {
        System.arraycopy(openX, 0, kept, 0, openX.length);
        System.arraycopy(openY, 0, kept, openX.length, openY.length);
        stamp(mask(other), lattice.x(at), lattice.y(at));
        flood(tile);
        System.arraycopy(kept, 0, openX, 0, openX.length);
        System.arraycopy(kept, openX.length, openY, 0, openY.length);
    }

    /** Becomes the region around a tile, among the bodies that were {@linkplain #block seen} last. */
    public void flood(int tile) {
        Arrays.fill(reached, 0);
        arrive(tile >> 6, 1L << tile);
        spread();
        int word = 0;
        while (reached[word] == 0) {
            word++;
        }
        least = word * Long.SIZE + Long.numberOfTrailingZeros(reached[word]);
    }

    /** Takes in what lies beyond one more edge that a body blocks, and says whether there was any such. */
    public boolean cross() {
        for (int word = 0; word < reached.length; word++) {
            long bits = reached[word];
            if (bits != 0) {
                arrive(word, (bits & edges[0][word]) << 1 | (bits >>> 1 & edges[2][word]));
                leave(word, bits, -1, -1, -1, -1);
            }
        }
        boolean grows = waitingCount > 0;
        spread();
        return grows;
    }

    private void spread() {
        int row = lattice.wordsInRow();
        while (waitingCount > 0) {
            int word = waiting[--waitingCount];
            long bits = along(arriving[word], edges[0][word] & openX[word], edges[2][word] & openX[word]);
            arriving[word] = 0;
            reached[word] |= bits;
            leave(word, bits, openX[word], openY[word], openX[word - 1], openY[word - row]);
        }
    }

    /** Goes from some bits of a word to the words around it, over the edges that are open in each direction. */
    private void leave(int word, long bits, long right, long up, long left, long down) {
        int row = lattice.wordsInRow();
        arrive(word + row, bits & edges[1][word] & up);
        arrive(word - row, bits & edges[3][word - row] & down);
        if (row > 1) {
            arrive(word + 1, (bits & edges[0][word] & right) >>> -1);
            arrive(word - 1, bits << -1 & edges[2][word - 1] & left);
        }
    }

    private void arrive(int word, long bits) {
        long fresh = bits & ~reached[word];
        if (fresh != 0) {
            if (arriving[word] == 0) {
                waiting[waitingCount++] = word;
            }
            arriving[word] |= fresh;
        }
    }

    /** Fills the runs of open edges that some bits lie in: to the left by doubling, and to the right by a carry. */
    private static long along(long seeds, long right, long left) {
        long bits = seeds;
        long through = left;
        for (int by = 1; by < Long.SIZE; by *= 2) {
            bits |= through & bits >>> by;
            through &= through >>> by;
        }
        return bits | ((bits & right) + right ^ right);
    }

    public boolean contains(int tile) {
        return (reached[tile >> 6] >>> tile & 1) != 0;
    }

    public boolean containsAny(int[] tiles) {
        for (int tile : tiles) {
            if (contains(tile)) {
                return true;
            }
        }
        return false;
    }

    /** The first tile of the agent's region, which is the same from wherever in it the flood began. */
    public int least() {
        return least;
    }

    /** A copy of its tiles. */
    public BitSet toBitSet() {
        return BitSet.valueOf(reached);
    }

    /** The number of its tiles. */
    public int size() {
        int size = 0;
        for (long bits : reached) {
            size += Long.bitCount(bits);
        }
        return size;
    }
}
