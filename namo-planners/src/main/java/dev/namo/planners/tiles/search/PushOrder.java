package dev.namo.planners.tiles.search;

import dev.namo.planners.tiles.floor.TileRegion;
import java.util.BitSet;
import java.util.Optional;

/**
 * The open list of a {@link RegionSearch}, which decides what it expands next.
 *
 * <p>For each state, the search calls {@link #next} and then {@link #enter}. For each push from there it calls {@link
 * #cost} and then {@link #add}, while the state's load is shifted.
 */
interface PushOrder {
    /** What {@link #next} gives when no node waits. */
    int NO_NODE = -1;

    /** Whether a state is worth searching again when it is reached more cheaply. */
    boolean countsCost();

    /** Removes the node to expand next, and gives it. */
    int next();

    /**
     * Looks at the state that is about to be expanded.
     *
     * @param movesLeft a lower bound on the moves that bring the bodies to their targets
     * @param region the agent's
     */
    void enter(int movesLeft, TileRegion region);

    /**
     * The cost from the start to the end of a push: 0 if costs are not counted, and infinity to prune it.
     *
     * @param walk the fewest moves that the agent needs to get to this push
     */
    double cost(int walk, int direction);

    /** Adds the node of a push, with the bound after it and what {@link #cost} gave. */
    void add(int node, int direction, int movesLeft, double cost);

    /**
     * Drops the nodes that are least likely to be expanded, if it may, and gives those that are still in use: the ones
     * that wait, and the ones that have been expanded.
     */
    default Optional<BitSet> forget() {
        return Optional.empty();
    }

    /** The memory that it takes. */
    long bytes();
}
