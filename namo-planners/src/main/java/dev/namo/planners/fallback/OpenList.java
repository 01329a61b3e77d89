package dev.namo.planners.fallback;

import dev.namo.geometry.search.Task;

/** One kind of the fallback's edges, with the states that wait for it. */
interface OpenList {
    /** The share of the lists whose use does not fall off with time. */
    double USUAL_SHARE = 3;

    /** Its expansions for each one that a list with a share of 1 gets, once it has spent some. */
    double share(long spent);

    /** Whether nothing waits, or it may keep no more. */
    boolean isExhausted();

    /** Expands its best entry, and says whether that has offered a plan. Nothing else may use the floor meanwhile. */
    Task<Boolean> expandNext();
}
