package dev.namo.api.internal;

import java.util.Random;

/**
 * A {@link Random} that gives the same numbers on every platform. TeaVM's has the specified bits, but makes bounded
 * integers of them by another method, and Gaussians with the browser's logarithm. One thread uses it.
 */
public final class PortableRandom extends Random {
    private static final long serialVersionUID = 1;

    /** The polar method makes two Gaussians at a time. This is the second, or NaN if it has been used. */
    private double spareGaussian = Double.NaN;

    /** The generator of a seed. */
    public PortableRandom(long seed) {
        super(seed);
    }

    @Override
    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive, but is " + bound);
        }
        if (Integer.bitCount(bound) == 1) {
            // The low bits of a linear congruential generator repeat soon, so the high ones are taken.
            return next(31) >> (31 - Integer.numberOfTrailingZeros(bound));
        }
        while (true) {
            int draw = next(31);
            int value = draw % bound;
            // The last run of values is cut short by overflow, and would favour the small ones.
            if (draw - value + (bound - 1) >= 0) {
                return value;
            }
        }
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // It is never shared.
    public double nextGaussian() {
        if (!Double.isNaN(spareGaussian)) {
            double spare = spareGaussian;
            spareGaussian = Double.NaN;
            return spare;
        }
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square > 0 && square < 1) {
                double scale = Math.sqrt(-2 * PortableMath.log(square) / square);
                spareGaussian = y * scale;
                return x * scale;
            }
        }
    }
}
