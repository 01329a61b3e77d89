package dev.namo.api;

import java.util.Optional;

/**
 * A call of a {@link Planner} that is advanced a slice at a time, such as one in each frame of a game. It needs no
 * thread of its own, and one thread uses it at a time. It ends as {@link Planner#plan} would, however it is sliced.
 */
public interface Search {
    /**
     * Searches on until there is an outcome, or the slice's time or expansions are used, or the slice is cancelled.
     * Each call makes some progress, however small the slice. Once there is an outcome, every call gives it.
     *
     * @throws IllegalArgumentException if the robot starts inside something
     */
    Optional<Outcome> advance(Budget slice);

    /** Ends the search now. The outcome is the best plan so far, or else {@link Status#CANCELLED}. */
    Outcome stop();
}
