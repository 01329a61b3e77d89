package dev.namo.planners.tiles.search;

import dev.namo.planners.tiles.floor.TileRegion;
import java.util.BitSet;
import java.util.Optional;

/** The order in which a {@link RegionSearch} takes up the pushes that it has found. */
interface PushOrder {
    /** Whether it tells apart states that differ only in the cost of getting there. */
    boolean countsCost();

    /** The next node, or -1 if none waits. */
    int next();

    /**
     * Takes up the state of the node that it gave last, which is new.
     *
     * @param moves the fewest moves of bodies that are left
     */
    void enter(int moves, TileRegion region);

    /**
     * The cost so far once the state's load has been moved, or 0 if that is not counted. The load is shifted.
     *
     * @param walk the fewest moves that the agent needs to get to this push
     */
    double cost(int walk, int direction);

    /**
     * Adds the node of a push from the state that it took up last. The load is shifted.
     *
     * @param moves the fewest moves of bodies that are then left
     */
    void add(int node, int direction, int moves, double cost);

    /**
     * Drops the nodes that are least likely to have their turn, if it may, and gives those that are still in use: the
     * ones that wait, and the ones that have had their turn.
     */
    default Optional<BitSet> forget() {
        return Optional.empty();
    }

    /** The memory that it takes. */
    long bytes();
}
