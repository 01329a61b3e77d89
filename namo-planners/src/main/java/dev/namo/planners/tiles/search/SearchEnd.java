package dev.namo.planners.tiles.search;

/** How a search on tiles has ended. */
public enum SearchEnd {
    /** It has stopped at the first plan in its order. */
    FOUND,
    /**
     * It has left out nothing. So no route is cheaper than the {@link Incumbent}, and if that has none there is none.
     */
    EXHAUSTED,
    /** It has stopped with something untried, which proves nothing. */
    GAVE_UP
}
