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

    /** A row with the neighbours of its bits set too. */
    static long widen(long row) {
        return row | (row << 1) | (row >>> 1);
    }
}
