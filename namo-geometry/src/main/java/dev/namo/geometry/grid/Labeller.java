package dev.namo.geometry.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts a page's nodes into connected regions, a whole run at a time. One thread uses it. */
final class Labeller {
    private final List<long[]> scratch = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    private final long[] reached = new long[Long.SIZE];

    /** One of several sets of rows that a page may use while it sorts its nodes. Labelling leaves them empty. */
    long[] scratch(int depth) {
        while (scratch.size() <= depth) {
            scratch.add(new long[Long.SIZE]);
        }
        return scratch.get(depth);
    }

    /** Moves all of {@code nodes}, which lie from one row to just below another, into regions. */
    void label(Page page, long[] nodes, int from, int to, int[] cover) {
        for (int y = from; y < to; y++) {
            while (nodes[y] != 0) {
                int top = flood(nodes, y);
                regions.add(new Region(page, y, Arrays.copyOfRange(reached, y, top + 1), cover));
                Arrays.fill(reached, y, top + 1, 0);
            }
        }
    }

    /** The regions that were labelled since this was last asked. */
    Region[] harvest() {
        Region[] taken = regions.toArray(Region.NONE);
        regions.clear();
        return taken;
    }

    /** Floods from the first node of a row, below which nothing is left, and gives the highest row reached. */
    private int flood(long[] nodes, int first) {
        long pending = take(nodes, first, Long.lowestOneBit(nodes[first]));
        long seen = pending;
        while (pending != 0) {
            int y = Long.numberOfTrailingZeros(pending);
            pending &= pending - 1;
            if (y > first) {
                pending |= take(nodes, y - 1, reached[y]);
            }
            if (y < Long.SIZE - 1) {
                pending |= take(nodes, y + 1, reached[y]);
            }
            seen |= pending;
        }
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(seen);
    }

    private long take(long[] nodes, int y, long touching) {
        long seeds = nodes[y] & touching;
        if (seeds == 0) {
            return 0;
        }
        long runs = seeds == nodes[y] ? seeds : Bits.runs(nodes[y], seeds);
        nodes[y] &= ~runs;
        reached[y] |= runs;
        return 1L << y;
    }
}
