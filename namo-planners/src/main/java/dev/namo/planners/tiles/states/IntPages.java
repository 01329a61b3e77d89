package dev.namo.planners.tiles.states;

import java.util.Arrays;

/** A list of numbers that grows by pages, so that adding one never stops to copy millions. */
public final class IntPages {
    private static final int SHIFT = 16;
    private static final int PAGE = 1 << SHIFT;

    private int[][] pages = {new int[Long.SIZE]};
    private int size;

    public int size() {
        return size;
    }

    public long bytes() {
        return (long) size * Integer.BYTES;
    }

    public int get(int index) {
        return pages[index >> SHIFT][index & (PAGE - 1)];
    }

    public void set(int index, int value) {
        pages[index >> SHIFT][index & (PAGE - 1)] = value;
    }

    public void add(int value) {
        if (size < PAGE && size == pages[0].length) {
            pages[0] = Arrays.copyOf(pages[0], 4 * size);
        } else if (size >> SHIFT == pages.length) {
            pages = Arrays.copyOf(pages, pages.length + 1);
            pages[size >> SHIFT] = new int[PAGE];
        }
        set(size++, value);
    }
}
