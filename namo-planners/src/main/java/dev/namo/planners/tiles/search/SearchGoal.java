package dev.namo.planners.tiles.search;

import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.Arrangements;

/** The heuristic and the goal test of a {@link TileAStar}. */
public interface SearchGoal {
    /** A lower bound on the cost that is left from a tile, in the arrangement that is shown. Infinity prunes it. */
    double bound(int tile, Arrangements arrangements);

    /** Whether the search may end at a node, at some cost. It is asked once for each node that is expanded. */
    boolean isReached(int node, int tile, double cost, TileState state);
}
