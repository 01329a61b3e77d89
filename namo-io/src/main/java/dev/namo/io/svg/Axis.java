package dev.namo.io.svg;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A range of values along one side of a panel.
 *
 * @param pixels the length of that side
 * @param logarithmic whether {@code min} and {@code max} are powers of ten
 */
record Axis(double min, double max, double pixels, boolean logarithmic) {
    private static final double PIXELS_BETWEEN_TICKS = 32;
    private static final double PIXELS_FOR_A_DIGIT = 8;

    Axis(double min, double max, double pixels) {
        this(min, max, pixels, false);
    }

    /** The logarithmic range of whole decades around some values. */
    static Axis decades(double least, double most, double pixels) {
        if (least <= 0) {
            throw new IllegalArgumentException("a time on a logarithmic axis must be positive, but is " + least);
        }
        double min = Math.floor(Math.log10(least));
        return new Axis(min, Math.max(min + 1, Math.ceil(Math.log10(most))), pixels, true);
    }

    /** The range around some values, with a share of it to spare at each end. Equal values get a range of two. */
    static Axis around(double least, double most, double spare, double pixels) {
        double room = most - least > 1e-6 ? spare * (most - least) : 1;
        return new Axis(least - room, most + room, pixels);
    }

    /** Pixels for each unit. */
    double scale() {
        return pixels / (max - min);
    }

    /** The same range at another scale. */
    Axis atScale(double scale) {
        return new Axis(min, max, (max - min) * scale);
    }

    /** The same scale and middle over at least some length. */
    Axis atLeast(double length) {
        double more = Math.max(0, length - pixels) / scale() / 2;
        return new Axis(min - more, max + more, Math.max(pixels, length));
    }

    /** The pixels from the low end. */
    double place(double value) {
        return ((logarithmic ? Math.log10(value) : value) - min) * scale();
    }

    /** Round values, far enough apart for their labels, which take more room when they stand {@code sideBySide}. */
    List<BigDecimal> ticks(boolean sideBySide) {
        if (logarithmic) {
            return IntStream.rangeClosed((int) min, (int) max)
                    .mapToObj(BigDecimal.ONE::scaleByPowerOfTen)
                    .toList();
        }
        double digits = Math.log10(1 + Math.max(Math.abs(min), Math.abs(max)));
        double least = (PIXELS_BETWEEN_TICKS + (sideBySide ? PIXELS_FOR_A_DIGIT * (digits + 1) : 0)) / scale();
        BigDecimal step = roundStep(least);
        List<BigDecimal> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(min / step.doubleValue()); i * step.doubleValue() <= max; i++) {
            ticks.add(step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros());
        }
        return ticks;
    }

    /** The smallest of 1, 2 or 5 times a power of ten that is at least some value. */
    static BigDecimal roundStep(double least) {
        int exponent = (int) Math.floor(Math.log10(least));
        double leading = least / Math.pow(10, exponent);
        return BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent);
    }
}
