package dev.namo.planners.tiles.states;

/**
 * The states that a search has seen, by their 64-bit hashes, and perhaps the least cost of each. Two among a million
 * share a hash once in 36 million searches. A large table is split in parts that grow apart, so that no step stops to
 * rehash it all.
 */
public final class StateTable {
    private static final int SPLIT_AT = 1 << 11;
    private static final int PART_BITS = 10;

    private final boolean withCosts;
    private Part[] parts;
    private long slots = Long.SIZE;

    private static final class Part {
        private final long[] keys;
        private final double[] costs;
        private int size;

        Part(int capacity, boolean withCosts) {
            keys = new long[capacity];
            costs = new double[withCosts ? capacity : 0];
        }

        int slotOf(long key) {
            int slot = (int) (key >> 1) & (keys.length - 1);
            while (keys[slot] != 0 && keys[slot] != key) {
                slot = (slot + 1) & (keys.length - 1);
            }
            return slot;
        }
    }

    public StateTable(boolean withCosts) {
        this.withCosts = withCosts;
        parts = new Part[] {new Part(Long.SIZE, withCosts)};
    }

    /** Spreads a number's bits, as SplitMix64 does. Sums of such values hash sets. */
    public static long mix(long value) {
        long bits = (value + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 31;
    }

    public static long mix(int one, int other) {
        return mix(((long) one << Integer.SIZE) + other);
    }

    /** Notes a state, and says whether it is new or, in a table with costs, cheaper than before. */
    public boolean improve(long hash, double cost) {
        long key = hash | 1;
        Part part = parts[partOf(key)];
        int slot = part.slotOf(key);
        boolean isNew = part.keys[slot] == 0;
        if (!isNew && !(withCosts && cost < part.costs[slot])) {
            return false;
        }
        put(part, slot, key, cost);
        if (3 * part.size > 2 * part.keys.length) {
            grow(partOf(key));
        }
        return true;
    }

    /** Whether a state has been reached for less than a cost. */
    public boolean isBeaten(long hash, double cost) {
        Part part = parts[partOf(hash)];
        int slot = part.slotOf(hash | 1);
        return part.keys[slot] != 0 && part.costs[slot] < cost;
    }

    public long bytes() {
        return slots * (Long.BYTES + (withCosts ? Double.BYTES : 0));
    }

    private int partOf(long key) {
        return (int) (key >>> -PART_BITS) & (parts.length - 1);
    }

    private void put(Part part, int slot, long key, double cost) {
        part.size += part.keys[slot] == 0 ? 1 : 0;
        part.keys[slot] = key;
        if (withCosts) {
            part.costs[slot] = cost;
        }
    }

    private void grow(int index) {
        Part old = parts[index];
        if (parts.length == 1 && old.size > SPLIT_AT) {
            parts = new Part[1 << PART_BITS];
            for (int i = 0; i < parts.length; i++) {
                parts[i] = new Part(Byte.SIZE, withCosts);
            }
            slots = (long) parts.length * Byte.SIZE;
        } else {
            parts[index] = new Part(2 * old.keys.length, withCosts);
            slots += old.keys.length;
        }
        for (int slot = 0; slot < old.keys.length; slot++) {
            if (old.keys[slot] != 0) {
                improve(old.keys[slot], withCosts ? old.costs[slot] : 0);
            }
        }
    }
}
