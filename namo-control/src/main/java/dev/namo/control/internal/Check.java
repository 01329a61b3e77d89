package dev.namo.control.internal;

/** Argument checks whose messages give the name and the value. */
public final class Check {
    private Check() {}

    public static double finite(String name, double value) {
        return that(true, name, "a finite number", value);
    }

    public static double positive(String name, double value) {
        return that(value > 0, name, "positive and finite", value);
    }

    public static double notNegative(String name, double value) {
        return that(value >= 0, name, "finite and not negative", value);
    }

    public static double between(String name, double value, double least, double most) {
        return that(value >= least && value <= most, name, "from " + least + " to " + most, value);
    }

    private static double that(boolean holds, String name, String expected, double value) {
        if (!holds || !Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be " + expected + ", but is " + value);
        }
        return value;
    }
}
