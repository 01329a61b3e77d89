package dev.namo.planners.tiles.bounds;

import dev.namo.geometry.search.Ints;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileState;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds bodies that hold each other fast with one of them off its targets, which Sokoban solvers call a freeze
 * deadlock. It is for an agent that moves one body at a time.
 */
public final class FreezeCheck {
    /** The most bodies that one check looks at. More find larger deadlocks, in exponential time. */
    private static final int MOST_VISITS = 40;

    private final TileState state;
    private final TileFloor floor;
    private final TileLattice lattice;
    private final TargetDistances distances;
    private final Ints frozen = new Ints();
    private final List<Ints> lists = new ArrayList<>();
    private int visits;

    public FreezeCheck(TileState state, TargetDistances distances) {
        this.state = state;
        this.floor = state.floor();
        this.lattice = floor.lattice();
        this.distances = distances;
    }

    /** Whether a body that has just been moved is part of a deadlock. */
    public boolean isDeadlocked(int body) {
        frozen.clear();
        visits = 0;
        if (floor.rules().chain() == 1 && isFrozen(body)) {
            for (int i = 0; i < frozen.size(); i++) {
                if (distances.nearest(frozen.get(i), state.tile(frozen.get(i))) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a body cannot be the first to move, of itself and those that are taken to be frozen. */
    private boolean isFrozen(int body) {
        if (!floor.isMovable(body) || frozen.contains(body)) {
            return true;
        }
        if (!distances.graph().has(floor.kind(body)) || visits++ > MOST_VISITS) {
            return false;
        }
        int depth = frozen.size();
        frozen.add(body);
        int tile = state.tile(body);
        int moves = distances.graph().moves(floor.kind(body), tile);
        for (int d = 0; d < TileLattice.AXES; d++) {
            if (TileLattice.includes(moves, d)
                    && distances.nearest(body, lattice.next(tile, d)) != Matching.NEVER
                    && !isStopped(floor.kind(body), tile, d, body, depth)
                    && !isOutOfReach(body, d, depth)) {
                while (frozen.size() > depth) {
                    frozen.removeLast();
                }
                return false;
            }
        }
        return true;
    }

    private boolean isOutOfReach(int body, int direction, int depth) {
        int[] stances = floor.stances(body, direction);
        for (int i = 0; i < stances.length; i += 2) {
            int tile = lattice.offset(state.tile(body), stances[i], stances[i + 1]);
            if (TileLattice.includes(distances.graph().moves(TileGeometry.AGENT, tile), direction)
                    && !isStopped(TileGeometry.AGENT, tile, direction, body, depth)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a frozen body, other than the one that would be moved, blocks a move. */
    private boolean isStopped(int kind, int tile, int direction, int moved, int depth) {
        while (lists.size() <= depth) {
            lists.add(new Ints());
        }
        Ints near = lists.get(depth);
        state.near(kind, tile, near);
        for (int i = 0; i < near.size(); i++) {
            int other = near.get(i);
            if (other != moved
                    && TileLattice.includes(state.blockedBy(kind, tile, other), direction)
                    && isFrozen(other)) {
                return true;
            }
        }
        return false;
    }
}
