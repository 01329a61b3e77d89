package dev.namo.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A hash table of entries that is copied on write, one page of buckets at a time. */
final class PagedBuckets {
    private static final int PAGE = 64;
    private static final MovableEntry[] EMPTY = {};

    private final MovableEntry[][][] pages;

    /** An empty table with at least some buckets. */
    PagedBuckets(int buckets) {
        pages = new MovableEntry[Integer.highestOneBit(2 * (buckets / PAGE) + 1)][PAGE][];
        for (MovableEntry[][] page : pages) {
            Arrays.fill(page, EMPTY);
        }
    }

    private PagedBuckets(MovableEntry[][][] pages) {
        this.pages = pages;
    }

    /** The entries that were put in with a hash, among others. Do not change the array. */
    MovableEntry[] get(int hash) {
        return pages[pageOf(hash)][hash & (PAGE - 1)];
    }

    private int pageOf(int hash) {
        return (hash >>> Integer.numberOfTrailingZeros(PAGE)) & (pages.length - 1);
    }

    /** Adds an entry to a table that nothing shares yet. */
    void fill(int hash, MovableEntry entry) {
        pages[pageOf(hash)][hash & (PAGE - 1)] = changed(get(hash), null, entry);
    }

    /** This table with an entry taken out of a bucket, one put in, or one put in place of another. */
    PagedBuckets changed(int hash, @Nullable MovableEntry out, @Nullable MovableEntry in) {
        MovableEntry[][][] copy = pages.clone();
        copy[pageOf(hash)] = pages[pageOf(hash)].clone();
        copy[pageOf(hash)][hash & (PAGE - 1)] = changed(get(hash), out, in);
        return new PagedBuckets(copy);
    }

    /** The same for a row of entries, which keep their order. */
    static MovableEntry[] changed(MovableEntry[] row, @Nullable MovableEntry out, @Nullable MovableEntry in) {
        int at = out == null ? row.length : 0;
        while (out != null && row[at].slot() != out.slot()) {
            at++;
        }
        MovableEntry[] copy = Arrays.copyOf(row, row.length + (in == null ? 0 : 1) - (out == null ? 0 : 1));
        if (in != null) {
            copy[at] = in;
        } else {
            System.arraycopy(row, at + 1, copy, at, copy.length - at);
        }
        return copy;
    }
}
