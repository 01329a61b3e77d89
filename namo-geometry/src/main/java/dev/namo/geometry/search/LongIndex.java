package dev.namo.geometry.search;

import java.util.Arrays;

/** Numbers keys 0, 1, 2 and so on as they are added, so that it serves as a set, or with a list as a map. */
public final class LongIndex {
    private long[] keys = new long[16];

    /** An open-addressed table of each key's number plus one. */
    private int[] slots = new int[32];

    private int size;

    public int size() {
        return size;
    }

    /** The key with a number. */
    public long key(int index) {
        return keys[index];
    }

    /** A key's number, or -1. */
    public int indexOf(long key) {
        return slots[slotOf(key)] - 1;
    }

    public boolean contains(long key) {
        return slots[slotOf(key)] != 0;
    }

    /** Adds a key unless it is there, and says whether it is new. */
    public boolean add(long key) {
        int known = size;
        return put(key) == known;
    }

    /** Adds a key unless it is there, and gives its number. */
    public int put(long key) {
        int slot = slotOf(key);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        keys[size++] = key;
        slots[slot] = size;
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            slots = new int[4 * size];
            for (int i = 0; i < size; i++) {
                slots[slotOf(keys[i])] = i + 1;
            }
        }
        return size - 1;
    }

    private int slotOf(long key) {
        int mask = slots.length - 1;
        int slot = (int) (((key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & mask;
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
