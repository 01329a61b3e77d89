package dev.namo.geometry.grid;

/** Runs of set bits in a row of 64 nodes. */
final class Bits {
    private Bits() {}

    /** The bits from one index to another, both included, as far as they lie in the row. */
    static long span(int from, int to) {
        if (from > to || to < 0 || from >= Long.SIZE) {
            return 0;
        }
        return (-1L << Math.max(0, from)) & (-1L >>> (Long.SIZE - 1 - Math.min(Long.SIZE - 1, to)));
    }

    /** The whole runs of {@code row} that hold one of {@code seeds}, which must all be in it. */
    static long runs(long row, long seeds) {
        // A carry runs upwards by itself. Downwards the distance covered doubles at each step.
        long filled = (((row + seeds) ^ row) | seeds) & row;
        long open = row;
        for (int shift = 1; shift < Long.SIZE; shift *= 2) {
            filled |= open & (filled >>> shift);
            open &= open >>> shift;
        }
        return filled;
    }

    /** The index of the set bit, of which there must be one, that is nearest to a place in the row. */
    static int nearest(long row, double place) {
        int at = (int) Math.max(0, Math.min(Long.SIZE - 1, place + 0.5));
        int up = Long.numberOfTrailingZeros(row >>> at);
        int down = Long.numberOfLeadingZeros(row << (Long.SIZE - 1 - at));
        return up <= down ? at + up : at - down;
    }

    /** A row with the neighbours of its bits set too. */
    static long widen(long row) {
        return row | (row << 1) | (row >>> 1);
    }

    /** A page's columns as rows: ever smaller blocks are swapped across the diagonal. */
    static long[] transposed(long[] rows) {
        long[] columns = rows.clone();
        long low = 0xFFFFFFFFL;
        for (int half = Long.SIZE / 2; half > 0; half /= 2, low ^= low << half) {
            for (int y = 0; y < Long.SIZE; y = (y + half + 1) & ~half) {
                long differ = ((columns[y] >>> half) ^ columns[y + half]) & low;
                columns[y] ^= differ << half;
                columns[y + half] ^= differ;
            }
        }
        return columns;
    }
}
