package dev.namo.api;

/** How a robot's base can move. */
public enum Drive {
    /** In any direction, whatever its heading. */
    HOLONOMIC,
    /** Forwards and backwards along its heading, and turning, on the spot too. */
    DIFFERENTIAL
}
