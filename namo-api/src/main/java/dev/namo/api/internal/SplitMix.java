package dev.namo.api.internal;

/**
 * SplitMix64 (Steele, Lea and Flood, <i>Fast Splittable Pseudorandom Number Generators</i>, 2014). For a seed it gives
 * the numbers of the JDK's {@code SplittableRandom}, which TeaVM lacks. Nearby seeds give unrelated numbers.
 */
public final class SplitMix {
    /** 2⁶⁴ divided by the golden ratio. */
    private static final long FIRST_INCREMENT = 0x9e3779b97f4a7c15L;

    /** An increment whose bits alternate less often than this mixes poorly. */
    private static final int FEWEST_BIT_CHANGES = 24;

    private final long increment;
    private long state;

    /** The generator of a seed. */
    public SplitMix(long seed) {
        this(seed, FIRST_INCREMENT);
    }

    private SplitMix(long state, long increment) {
        this.state = state;
        this.increment = increment;
    }

    /** A new generator, whose numbers are independent of this one's. */
    public SplitMix split() {
        long seed = nextLong();
        long bits = scramble(advance(), 33, 0xff51afd7ed558ccdL);
        bits = scramble(bits, 33, 0xc4ceb9fe1a85ec53L);
        long odd = scramble(bits, 33, 1) | 1;
        boolean mixesWell = Long.bitCount(odd ^ (odd >>> 1)) >= FEWEST_BIT_CHANGES;
        return new SplitMix(seed, mixesWell ? odd : odd ^ 0xaaaaaaaaaaaaaaaaL);
    }

    /** Any 64 bits. */
    public long nextLong() {
        long bits = scramble(advance(), 30, 0xbf58476d1ce4e5b9L);
        bits = scramble(bits, 27, 0x94d049bb133111ebL);
        return scramble(bits, 31, 1);
    }

    /** A number from 0 up to, but not including, a positive bound. */
    public long nextLong(long bound) {
        requirePositive(bound);
        if (Long.bitCount(bound) == 1) {
            return nextLong() & (bound - 1);
        }
        while (true) {
            long draw = nextLong() >>> 1;
            long value = draw % bound;
            // The last run of values is cut short by overflow, and would favour the small ones.
            if (draw - value + (bound - 1) >= 0) {
                return value;
            }
        }
    }

    /** Any 32 bits. */
    public int nextInt() {
        long bits = scramble(advance(), 33, 0x62a9d9ed799705f5L);
        return (int) (scramble(bits, 28, 0xcb24d0a5c88c35b3L) >>> 32);
    }

    /** A number from 0 up to, but not including, a positive bound. */
    public int nextInt(int bound) {
        requirePositive(bound);
        if (Integer.bitCount(bound) == 1) {
            return nextInt() & (bound - 1);
        }
        while (true) {
            int draw = nextInt() >>> 1;
            int value = draw % bound;
            if (draw - value + (bound - 1) >= 0) {
                return value;
            }
        }
    }

    /** A number from the least up to, but not including, the bound. */
    public int nextInt(int least, int bound) {
        return least + nextInt(bound - least);
    }

    /** True or false, equally often. */
    public boolean nextBoolean() {
        return nextInt() < 0;
    }

    /** A number from 0 up to, but not including, 1. */
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    /** A number from the least up to, but not including, the bound. */
    public double nextDouble(double least, double bound) {
        double value = least + nextDouble() * (bound - least);
        return value < bound ? value : Math.nextDown(bound);
    }

    private long advance() {
        state += increment;
        return state;
    }

    private static long scramble(long bits, int shift, long factor) {
        return (bits ^ (bits >>> shift)) * factor;
    }

    private static void requirePositive(long bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive, but is " + bound);
        }
    }
}
