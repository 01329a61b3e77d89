package dev.namo.api;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** The order of some {@link Movables}: their entries by slot, in pages of 64 slots that snapshots share. An entry's
 * index is the number of slots before its own that are in use. */
final class MovableSlots {
    private final MovableEntry[][] pages;

    /** For each page, its slots that are in use, as bits. */
    private final long[] used;

    /** The index of each page's first entry, and then the size. */
    private final int[] firsts;

    private final int next;

    private MovableSlots(MovableEntry[][] pages, long[] used, int[] firsts, int next) {
        this.pages = pages;
        this.used = used;
        this.firsts = firsts;
        this.next = next;
    }

    private static MovableSlots counted(MovableEntry[][] pages, long[] used, int next) {
        int[] firsts = new int[pages.length + 1];
        for (int page = 0; page < pages.length; page++) {
            firsts[page + 1] = firsts[page] + pages[page].length;
        }
        return new MovableSlots(pages, used, firsts, next);
    }

    /** Entries whose slots are their indices. */
    static MovableSlots of(MovableEntry[] entries) {
        MovableEntry[][] pages = new MovableEntry[(entries.length + Long.SIZE - 1) / Long.SIZE][];
        long[] used = new long[pages.length];
        for (int page = 0; page < pages.length; page++) {
            int first = page * Long.SIZE;
            pages[page] = Arrays.copyOfRange(entries, first, Math.min(entries.length, first + Long.SIZE));
            used[page] = -1L >>> (Long.SIZE - pages[page].length);
        }
        return counted(pages, used, entries.length);
    }

    int size() {
        return firsts[pages.length];
    }

    /** The slot after all that have ever been used. */
    int next() {
        return next;
    }

    MovableEntry get(int index) {
        // No page is larger than 64, so it is this one unless entries have been taken away.
        int low = index / Long.SIZE;
        int high = firsts[low + 1] > index ? low : pages.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (firsts[middle + 1] > index) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return pages[low][index - firsts[low]];
    }

    int indexOf(MovableEntry entry) {
        return firsts[entry.slot() / Long.SIZE] + inPage(entry);
    }

    private int inPage(MovableEntry entry) {
        return Long.bitCount(used[entry.slot() / Long.SIZE] & ~(-1L << entry.slot()));
    }

    /** These with an entry in a slot that is in use, or in the {@link #next}. */
    MovableSlots with(MovableEntry entry) {
        int page = entry.slot() / Long.SIZE;
        MovableEntry[][] copy = Arrays.copyOf(pages, Math.max(pages.length, page + 1));
        if (entry.slot() < next) {
            copy[page] = pages[page].clone();
            copy[page][inPage(entry)] = entry;
            return new MovableSlots(copy, used, firsts, next);
        }
        copy[page] = PagedBuckets.changed(page < pages.length ? pages[page] : new MovableEntry[0], null, entry);
        long[] bits = Arrays.copyOf(used, copy.length);
        bits[page] |= 1L << entry.slot();
        return counted(copy, bits, next + 1);
    }

    MovableSlots without(MovableEntry entry) {
        int page = entry.slot() / Long.SIZE;
        MovableEntry[][] copy = pages.clone();
        copy[page] = PagedBuckets.changed(pages[page], entry, null);
        long[] bits = used.clone();
        bits[page] &= ~(1L << entry.slot());
        return counted(copy, bits, next);
    }

    /** Looks at every entry. */
    void forEachNear(double minX, double minY, double maxX, double maxY, IntConsumer indices) {
        for (int page = 0; page < pages.length; page++) {
            for (int i = 0; i < pages[page].length; i++) {
                if (pages[page][i].meets(minX, minY, maxX, maxY)) {
                    indices.accept(firsts[page] + i);
                }
            }
        }
    }
}
