package dev.namo.planners.tiles.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The tiles that the agent can walk to, on a bitboard. The floor's open edges are on two more, one for each axis, from
 * which each body takes away its own.
 */
public final class TileRegion {
    private final TileFloor floor;
    private final TileLattice lattice;
    private final long[] clearX;
    private final long[] clearY;
    private final long[] openX;
    private final long[] openY;
    private final long[] kept;
    private final long[] reached;
    private final long[] arriving;
    private final int[] waiting;

    /** For each kind, the edges that it blocks, as runs of four values: x, y, and 64 tiles' edges along x and y. */
    private final long[] @Nullable [] masks;

    private int prepared;
    private int least;

    public TileRegion(TileFloor floor) {
        this.floor = floor;
        lattice = floor.lattice();
        clearX = new long[lattice.words()];
        clearY = new long[clearX.length];
        openX = new long[clearX.length];
        openY = new long[clearX.length];
        kept = new long[2 * clearX.length];
        reached = new long[clearX.length];
        arriving = new long[clearX.length];
        waiting = new int[clearX.length];
        masks = new long[floor.kinds()][];
    }

    /** Takes in the walls of 64 more tiles, and says whether that was all. A flood does whatever is left. */
    public boolean prepare() {
        if (prepared < clearX.length) {
            int tile = prepared * Long.SIZE;
            for (int bit = 0; bit < Long.SIZE && lattice.x(tile + bit) < lattice.columns(); bit++) {
                long free = ~floor.blockedByWalls(TileGeometry.AGENT, tile + bit);
                clearX[prepared] |= (free & 1) << bit;
                clearY[prepared] |= (free >> 1 & 1) << bit;
            }
            prepared++;
        }
        return prepared == clearX.length;
    }

    /** Becomes the region around a tile. */
    public void flood(TileState state, int tile) {
        block(state);
        flood(tile);
    }

    /** Closes the edges that the bodies block. */
    void block(TileState state) {
        while (prepared < clearX.length) {
            prepare();
        }
        System.arraycopy(clearX, 0, openX, 0, openX.length);
        System.arraycopy(clearY, 0, openY, 0, openY.length);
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

    private long[] mask(int kind) {
        long[] mask = masks[kind];
        if (mask == null) {
            PairTable pair = floor.pair(TileGeometry.AGENT, kind);
            TileWindow window = pair.window();
            mask = new long[4 * window.area()];
            int size = 0;
            for (int y = -window.maxY(); y <= -window.minY(); y++) {
                for (int x = -window.maxX(); x <= -window.minX(); x += Long.SIZE) {
                    for (int bit = 0; bit < Long.SIZE; bit++) {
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
            masks[kind] = mask;
        }
        return mask;
    }

    /** Becomes the region around a tile, among the bodies that were {@linkplain #block seen} last and one more. */
    void floodBeside(int kind, int at, int tile) {
        System.arraycopy(openX, 0, kept, 0, openX.length);
        System.arraycopy(openY, 0, kept, openX.length, openY.length);
        stamp(mask(kind), lattice.x(at), lattice.y(at));
        flood(tile);
        System.arraycopy(kept, 0, openX, 0, openX.length);
        System.arraycopy(kept, openX.length, openY, 0, openY.length);
    }

    private void flood(int tile) {
        Arrays.fill(reached, 0);
        int row = lattice.wordsInRow();
        int lowest = tile >> 6;
        int count = arrive(tile >> 6, 1L << tile, 0);
        while (count > 0) {
            int word = waiting[--count];
            long bits = spread(arriving[word], openX[word]);
            arriving[word] = 0;
            reached[word] |= bits;
            lowest = Math.min(lowest, word);
            count = arrive(word + row, bits & openY[word], count);
            count = arrive(word - row, bits & openY[word - row], count);
            if (row > 1) {
                count = arrive(word + 1, (bits & openX[word]) >>> -1, count);
                count = arrive(word - 1, bits << -1 & openX[word - 1], count);
            }
        }
        least = lowest * Long.SIZE + Long.numberOfTrailingZeros(reached[lowest]);
    }

    private int arrive(int word, long bits, int count) {
        long fresh = bits & ~reached[word];
        if (fresh == 0) {
            return count;
        }
        boolean waits = arriving[word] != 0;
        arriving[word] |= fresh;
        if (waits) {
            return count;
        }
        waiting[count] = word;
        return count + 1;
    }

    /** Fills the runs of open edges that some bits lie in: downward by doubling, and upward by a carry. */
    private static long spread(long seeds, long open) {
        long bits = seeds;
        long through = open;
        for (int by = 1; by < Long.SIZE; by *= 2) {
            bits |= through & bits >>> by;
            through &= through >>> by;
        }
        return bits | ((bits & open) + open ^ open);
    }

    public boolean contains(int tile) {
        return (reached[tile >> 6] >>> tile & 1) != 0;
    }

    /** Whether it holds a place, which may be off the lattice. */
    boolean contains(int x, int y) {
        return lattice.isInner(x, y) && contains(lattice.tile(x, y));
    }

    /** The region's first tile, which is the same from wherever in it the flood began. */
    public int least() {
        return least;
    }

    /** The bitboard. Do not change it. */
    long[] bits() {
        return reached;
    }
}
