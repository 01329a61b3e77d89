package dev.namo.planners.tiles.search;

/** How a search on tiles has ended. Whatever it found is with its {@link Incumbent}. */
public enum SearchEnd {
    /** It has left out nothing, so there is no route that is cheaper than the best, or none at all. */
    EXHAUSTED,
    /** It has stopped with something untried. */
    GAVE_UP
}
