package dev.namo.planners.ordering;

import dev.namo.geometry.search.Task;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The permutation net of Ben-Shahar and Rivlin (1998, section VI-A), on any floor. In a state, some objects are
 * pending: they stand at their starts, and have still to go to their targets. An edge is a transfer, which takes one of
 * them there while all the others stand still.
 *
 * @param <S> a state, which is immutable and says where the robot is too
 */
public interface PermutationNet<S> {
    /** The pending objects of a state, the nearest to the robot first. */
    List<Integer> pending(S state);

    /**
     * A state in which only some of the pending objects still are, some others are on their targets, and the rest are
     * off the floor.
     */
    S relax(S state, List<Integer> kept, List<Integer> onTargets);

    /**
     * A search for an object's transfers. Each time that it is asked, it gives one that leaves the robot in another
     * component.
     */
    Supplier<Task<Optional<S>>> transfers(S state, int object);

    /** Whether an object has a transfer for a robot that may start anywhere. */
    Task<Boolean> hasTransfer(S state, int object);

    /** Whether the robot could walk to each pending object, and to its goal, if they were all off the floor. */
    boolean reachesAll(S state);

    /** A hash of where the objects are, and of the robot's component. */
    long key(S state);

    /** Takes a state with nothing pending as the solution, and says whether it is one. */
    Task<Boolean> finish(S state);

    /** Whether an object may be the next to go, as far as is known without a search. */
    default boolean mayGoNext(S state, int object) {
        return true;
    }

    /** Whether it has turned out that the robot cannot get to a state after all. */
    default boolean isAbandoned(S state) {
        return false;
    }
}
