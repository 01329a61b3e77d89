package dev.namo.planners.tiles.search;

import dev.namo.geometry.search.LongIndex;
import dev.namo.planners.tiles.floor.TileLattice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Which facts a search has seen, alone and in pairs, in each part of its states. A fact is a number, such as that of a
 * body on a tile; they are to be counted from 0, since each takes a bit in every row.
 */
final class NoveltyTable {
    // The novelties of a state, the best first.
    static final int NEW_FACT = 1;
    static final int NEW_PAIR = 2;
    static final int NONE = 3;

    /** What a row takes besides its bits, in longs. */
    private static final int ROW_OVERHEAD = 5;

    private final long mostBytes;
    private LongIndex index = new LongIndex();
    private final List<long[]> rows = new ArrayList<>();
    private long memory;

    /** A table that forgets all at some size. That changes the order of a search, and drops nothing from it. */
    NoveltyTable(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    long bytes() {
        return memory * Long.BYTES;
    }

    /**
     * Notes a fact that a move has just made true, and gives its novelty: whether it is new for that direction, or
     * new together with one of the others.
     *
     * @param count more than any fact so far
     */
    int add(int part, int fact, int direction, int[] others, int count) {
        long[] row = row((long) part << Integer.SIZE | fact, 1 + (count + TileLattice.AXES) / Long.SIZE);
        boolean isNew = mark(row, direction);
        boolean isNewPair = false;
        for (int other : others) {
            isNewPair |= mark(row, TileLattice.AXES + other);
        }
        if (isNew) {
            return NEW_FACT;
        }
        return isNewPair ? NEW_PAIR : NONE;
    }

    private long[] row(long key, int words) {
        if (bytes() > mostBytes) {
            index = new LongIndex();
            rows.clear();
            memory = 0;
        }
        int at = index.put(key);
        if (at == rows.size()) {
            rows.add(new long[words]);
            memory += words + ROW_OVERHEAD;
        } else if (rows.get(at).length < words) {
            rows.set(at, Arrays.copyOf(rows.get(at), words + words / 4));
            memory += words / 4 + 1;
        }
        return rows.get(at);
    }

    private static boolean mark(long[] row, int bit) {
        long before = row[bit >> 6];
        row[bit >> 6] = before | 1L << bit;
        return row[bit >> 6] != before;
    }
}
