package dev.namo.api;

/** Argument checks whose messages give the name and the value. */
final class Require {
    /** Beyond this a double no longer resolves the tenth of a millimetre that validity is stated in. */
    private static final double LARGEST = 1e9;

    private Require() {}

    static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be a finite number, but is " + value);
        }
        return value;
    }

    /** Also turns -0.0 into 0.0, so that equal places make equal values. */
    static double coordinate(String name, double value) {
        if (Math.abs(finite(name, value)) > LARGEST) {
            throw new IllegalArgumentException(name + " must be between -1e9 and 1e9, but is " + value);
        }
        return value + 0.0;
    }

    static double positive(String name, double value) {
        if (finite(name, value) <= 0) {
            throw new IllegalArgumentException(name + " must be positive, but is " + value);
        }
        return value;
    }

    static double notNegative(String name, double value) {
        if (finite(name, value) < 0) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + value);
        }
        return value;
    }

    static String id(String id) {
        if (id.isBlank()) {
            throw new IllegalArgumentException("id must not be blank, but is \"" + id + "\"");
        }
        return id;
    }
}
