package dev.namo.api.internal;

/** The transcendental functions, with the same bits on every platform. Those of {@link Math} differ between processors,
 * JVMs and browsers, and those of {@link StrictMath} are native calls on JDK 17 and the browser's own under TeaVM.
 * These use only the operations that IEEE 754 fixes: each reduces its argument and sums a Taylor series. Rounding and
 * remainders are here too, with the JVM's results, since TeaVM's differ.
 *
 * <p>Results are within 3 units in the last place, but for {@link #pow} and for angles of over a million radians. */
public final class PortableMath {
    // π/2 and ln 2 in parts. All but the last have 32 bits, so that their products with a count of turns are exact.
    private static final double QUARTER_TURN_1 = 0x1.921fb544p0;
    private static final double QUARTER_TURN_2 = 0x1.0b4611a6p-34;
    private static final double QUARTER_TURN_3 = 0x1.3198a2e037073p-69;
    private static final double LN_2_HIGH = 0x1.62e42feep-1;
    private static final double LN_2_LOW = 0x1.a39ef35793c76p-33;

    private static final double LARGEST_EXACT_ANGLE = 0x1p20;

    /** The arc tangents of 0, 1/8, 2/8 and so on. */
    private static final double[] ATAN_OF_EIGHTHS = {
        0.0,
        0.12435499454676144,
        0.24497866312686414,
        0.35877067027057225,
        0.4636476090008061,
        0.5585993153435624,
        0.6435011087932844,
        0.7188299996216245,
        0.7853981633974483
    };

    /** From here on, every double is a whole number. */
    private static final double ALL_WHOLE = 0x1p52;

    private PortableMath() {}

    /** The nearest whole number, and of two the even one. */
    public static double rint(double value) {
        double size = Math.abs(value);
        if (!(size > 0 && size < ALL_WHOLE)) {
            return value;
        }
        double whole = (size + ALL_WHOLE) - ALL_WHOLE;
        return value < 0 ? -whole : whole;
    }

    /** The nearest whole number, and of two the greater one. */
    public static long round(double value) {
        if (!(Math.abs(value) < 0x1p63)) {
            // TeaVM's cast would wrap around, or throw.
            return Double.isNaN(value) ? 0 : (value > 0 ? Long.MAX_VALUE : Long.MIN_VALUE);
        }
        double below = Math.floor(value);
        return (long) (value - below >= 0.5 ? below + 1 : below);
    }

    /** A value less the nearest multiple of a divisor, exactly: the remainder of IEEE 754. */
    public static double remainder(double value, double divisor) {
        double unit = Math.abs(divisor);
        // TeaVM drops the parentheses around a product here, but not those around a sum.
        double rest = Math.abs(value) % (unit + unit);
        if (2 * rest > unit) {
            rest -= unit;
            // Of two multiples that are as near, the even one counts.
            if (2 * rest >= unit) {
                rest -= unit;
            }
        }
        if (value == 0) {
            return unit > 0 ? value : Double.NaN;
        }
        return value < 0 ? -rest : rest;
    }

    /** The sine of an angle in radians. */
    public static double sin(double angle) {
        return angle == 0 ? angle : sineAfter(0, angle);
    }

    /** The cosine of an angle in radians. */
    public static double cos(double angle) {
        return angle == 0 ? 1 : sineAfter(1, angle);
    }

    /** The tangent of an angle in radians. */
    public static double tan(double angle) {
        return sin(angle) / cos(angle);
    }

    /** The sine of an angle plus some quarter turns. */
    private static double sineAfter(int quarters, double angle) {
        double small = Math.abs(angle) > LARGEST_EXACT_ANGLE ? angle % (2 * Math.PI) : angle;
        double count = rint(small * (2 / Math.PI));
        double rest = small - count * QUARTER_TURN_1 - count * QUARTER_TURN_2 - count * QUARTER_TURN_3;
        int quadrant = (int) count + quarters;
        double value = (quadrant & 1) == 0 ? sineSeries(rest) : cosineSeries(rest);
        return (quadrant & 2) == 0 ? value : -value;
    }

    private static double sineSeries(double x) {
        double z = x * x;
        double late = 1 / 362880.0 + z * (-1 / 39916800.0 + z * (1 / 6227020800.0 + z * (-1 / 1307674368000.0)));
        return x + x * z * (-1 / 6.0 + z * (1 / 120.0 + z * (-1 / 5040.0)) + z * z * z * late);
    }

    private static double cosineSeries(double x) {
        double z = x * x;
        double late = -1 / 3628800.0 + z * (1 / 479001600.0 + z * (-1 / 87178291200.0 + z * (1 / 20922789888000.0)));
        return 1 - (z / 2 - z * z * (1 / 24.0 + z * (-1 / 720.0 + z * (1 / 40320.0)) + z * z * z * late));
    }

    /** The angle of a slope, between -π/2 and π/2. */
    public static double atan(double slope) {
        return atan2(slope, 1);
    }

    /** The angle of a point with finite coordinates, between -π and π. */
    public static double atan2(double y, double x) {
        double up = Math.abs(y);
        double across = Math.abs(x);
        double angle;
        if (up > across) {
            angle = Math.PI / 2 - atanUpToOne(across / up);
        } else {
            angle = up == 0 && across == 0 ? 0 : atanUpToOne(up / across);
        }
        if (isNegative(x)) {
            angle = Math.PI - angle;
        }
        return isNegative(y) ? -angle : angle;
    }

    /** It is true of -0.0 too. */
    private static boolean isNegative(double value) {
        return value < 0 || (value == 0 && 1 / value < 0);
    }

    private static double atanUpToOne(double slope) {
        int eighths = (int) (slope * 8 + 0.25);
        double known = eighths / 8.0;
        double x = (slope - known) / (1 + slope * known);
        double z = x * x;
        double late = 1 / 9.0 + z * (-1 / 11.0 + z * (1 / 13.0 + z * (-1 / 15.0)));
        return ATAN_OF_EIGHTHS[eighths] + (x + x * z * (-1 / 3.0 + z * (1 / 5.0 + z * (-1 / 7.0)) + z * z * z * late));
    }

    /** The angle with a sine, between -π/2 and π/2. */
    public static double asin(double sine) {
        return atan2(sine, Math.sqrt((1 - sine) * (1 + sine)));
    }

    /** The angle with a cosine, between 0 and π. */
    public static double acos(double cosine) {
        return atan2(Math.sqrt((1 - cosine) * (1 + cosine)), cosine);
    }

    /** An angle in radians. Older Java, and Android, divide where this multiplies. */
    public static double toRadians(double degrees) {
        return degrees * (Math.PI / 180);
    }

    /** The length of a vector whose square does not overflow. */
    public static double hypot(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** e to a power. */
    public static double exp(double power) {
        double bounded = Math.max(-800, Math.min(800, power));
        int doublings = (int) rint(bounded / LN_2_HIGH);
        double rest = bounded - doublings * LN_2_HIGH - doublings * LN_2_LOW;
        return (1 + expm1Series(rest)) * twoTo(doublings / 2) * twoTo(doublings - doublings / 2);
    }

    /** e to a power, less 1, which keeps its precision for a small power. */
    public static double expm1(double power) {
        return Math.abs(power) < 0.5 ? expm1Series(power) : exp(power) - 1;
    }

    private static double expm1Series(double x) {
        double sum = 0;
        for (int term = 16; term > 1; term--) {
            sum = x / term * (1 + sum);
        }
        return x + x * sum;
    }

    private static double twoTo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }

    /** The natural logarithm. */
    public static double log(double value) {
        if (value == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            return value > 0 ? value : Double.NaN;
        }
        if (value < Double.MIN_NORMAL) {
            return log(value * twoTo(64)) - 64 * LN_2_HIGH - 64 * LN_2_LOW;
        }
        int exponent = (int) (Double.doubleToLongBits(value) >> 52) - Double.MAX_EXPONENT;
        double mantissa = value / twoTo(exponent);
        if (mantissa * mantissa > 2) {
            mantissa /= 2;
            exponent++;
        }
        double x = (mantissa - 1) / (mantissa + 1);
        double sum = 0;
        for (int odd = 21; odd > 1; odd -= 2) {
            sum = x * x * (1.0 / odd + sum);
        }
        return exponent * LN_2_HIGH + (2 * (x + x * sum) + exponent * LN_2_LOW);
    }

    /** A power. With a whole exponent it is a product, and exact if that is; with any other it has 13 digits or so. */
    public static double pow(double base, double exponent) {
        if (exponent != (int) exponent) {
            return exp(exponent * log(base));
        }
        double product = 1;
        double square = base;
        for (long left = Math.abs((long) exponent); left > 0; left >>= 1) {
            product *= (left & 1) == 0 ? 1 : square;
            square *= square;
        }
        return exponent < 0 ? 1 / product : product;
    }
}
