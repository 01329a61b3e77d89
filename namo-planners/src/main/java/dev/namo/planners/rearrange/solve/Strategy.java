package dev.namo.planners.rearrange.solve;

import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Trail;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** One of the searches, to be run at any rung. */
@FunctionalInterface
public interface Strategy {
    /**
     * Searches from the problem's start until a solution is accepted or nothing is left to try, and says which.
     *
     * @param notes takes a reason for failing
     */
    boolean search(Space space, Predicate<Trail> accept, Consumer<String> notes);
}
