package dev.namo.api;

import java.util.Objects;

/**
 * Floor that costs more to cross, such as mud. Where patches overlap, the largest factor counts.
 *
 * @param shape where it lies, in world coordinates
 * @param factor what a metre counts as while the robot's origin is inside: 1 or more
 */
public record Terrain(Shape shape, double factor) {
    /** Refuses a factor under 1. */
    public Terrain {
        Objects.requireNonNull(shape, "shape");
        if (Require.finite("factor", factor) < 1) {
            throw new IllegalArgumentException("factor must be 1 or more, but is " + factor);
        }
    }
}
