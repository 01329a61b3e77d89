package dev.namo.planners.tiles.search;

import dev.namo.planners.tiles.bounds.RelaxedMoves;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.Arrangements;
import java.util.BitSet;

/** Keeps a {@link TileAStar} to some relaxed paths, and to the tiles round the places where bodies block them. */
public final class Corridor implements SearchGoal {
    /** The tiles round such a place. More find a path past larger jams, more slowly. */
    private static final int ROOM = 6;

    private final SearchGoal goal;
    private final RelaxedMoves moves;
    private final TileLattice lattice;
    private final BitSet tiles = new BitSet();

    /** A corridor of no tiles, round the goal of a search. */
    public Corridor(SearchGoal goal, RelaxedMoves moves) {
        this.goal = goal;
        this.moves = moves;
        lattice = moves.start().floor().lattice();
    }

    /** Takes in a move of a path. */
    public void add(int tile, int direction) {
        tiles.set(tile);
        tiles.set(lattice.next(tile, direction));
        if (!moves.canWalk(tile, direction)) {
            int left = Math.max(0, lattice.x(tile) - ROOM);
            int right = Math.min(lattice.columns() - 1, lattice.x(tile) + ROOM);
            int top = Math.min(lattice.rows() - 1, lattice.y(tile) + ROOM);
            for (int y = Math.max(0, lattice.y(tile) - ROOM); y <= top; y++) {
                tiles.set(lattice.tile(left, y), lattice.tile(right, y) + 1);
            }
        }
    }

    @Override
    public double bound(int tile, Arrangements arrangements) {
        return tiles.get(tile) ? goal.bound(tile, arrangements) : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isReached(int node, int tile, double cost, TileState state) {
        return goal.isReached(node, tile, cost, state);
    }
}
