package dev.namo.planners.tiles.internal;

/** How long a {@link TileSearch} goes on once it has a route. */
enum Effort {
    /** For a count of expansions that grows with what the first route took. */
    BRIEF,
    /** Until no route on its tiles is cheaper. */
    OPTIMAL;

    static Effort of(boolean optimal) {
        return optimal ? OPTIMAL : BRIEF;
    }
}
