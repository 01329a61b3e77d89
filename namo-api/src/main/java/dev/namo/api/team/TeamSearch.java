package dev.namo.api.team;

import dev.namo.api.Budget;
import dev.namo.api.Search;
import dev.namo.api.Status;
import java.util.Optional;

/**
 * The planning of a team, advanced a slice at a time as a {@link Search} is for one robot. It needs no thread of its
 * own, and one thread uses it at a time. It ends as one call would, however it is sliced.
 */
public interface TeamSearch {
    /**
     * Searches on until there is an outcome, or the slice's time or expansions are used, or the slice is cancelled.
     * Each call makes some progress, however small the slice. Once there is an outcome, every call gives it.
     *
     * @throws IllegalArgumentException if a robot starts inside something
     */
    Optional<TeamOutcome> advance(Budget slice);

    /** Ends the search now. The outcome is the best plan so far, or else {@link Status#CANCELLED}. */
    TeamOutcome stop();
}
