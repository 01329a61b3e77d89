package dev.namo.control.internal;

/** The cubic spline between two states of rest. */
public final class Cubic {
    private Cubic() {}

    /** Rises from 0 to 1 as {@code t} does, level at both ends, and stays there beyond them. */
    public static double ease(double t) {
        double u = Math.max(0, Math.min(1, t));
        return u * u * (3 - 2 * u);
    }

    /** The integral of {@link #ease} from 0. */
    public static double area(double t) {
        return t <= 0 ? 0 : t >= 1 ? t - 0.5 : t * t * t * (1 - t / 2);
    }
}
