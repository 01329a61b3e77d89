package dev.namo.io.map;

/** Says what a map image's pixels mean. */
@FunctionalInterface
interface Shading {
    /** Whether an opaque pixel is free. Its lightness runs from 0 for black to 1 for white. */
    boolean isFree(double lightness);
}
