package dev.namo.planners.tiles.floor;

import dev.namo.geometry.search.Ints;
import java.util.Arrays;

/** The agent's moves from its start, a tile at a time. */
public final class TileRoute {
    /** In place of a held body, for a walk. */
    public static final int NOTHING = -1;

    private final Ints moves = new Ints();

    /** A direction and what is held, as one number. */
    public static int move(int held, int direction) {
        return held * TileLattice.DIRECTIONS + direction;
    }

    public static int heldIn(int move) {
        return move >> 3;
    }

    public static int directionOf(int move) {
        return move & (TileLattice.DIRECTIONS - 1);
    }

    public void add(int held, int direction) {
        moves.add(move(held, direction));
    }

    /** Adds a cheapest walk from a tile that a field has settled, and gives the tile where it ends. */
    public int addWalk(TileLattice lattice, TileField field, int from) {
        int tile = from;
        for (int d = field.direction(tile, 0); d >= 0; d = field.direction(tile, d)) {
            add(NOTHING, d);
            tile = lattice.next(tile, d);
        }
        return tile;
    }

    public int size() {
        return moves.size();
    }

    public int held(int index) {
        return heldIn(moves.get(index));
    }

    public int direction(int index) {
        return directionOf(moves.get(index));
    }

    /** Makes one of the moves in a state, from the agent's tile. The state's load is then what went along. */
    public void play(int index, TileState state, int tile) {
        if (held(index) == NOTHING) {
            state.load().clear();
        } else if (!state.canMove(tile, held(index), direction(index))) {
            throw new IllegalStateException("move " + index + " of a route is blocked, which is a bug in the planner");
        }
        state.shift(direction(index));
    }

    /** The moves without the walks. */
    public PushList pushes(TileFloor floor) {
        PushList pushes = new PushList();
        int tile = floor.start();
        for (int i = 0; i < size(); i++) {
            if (held(i) != NOTHING) {
                pushes.add(tile, moves.get(i));
            }
            tile = floor.lattice().next(tile, direction(i));
        }
        return pushes;
    }

    /** What the agent's own moves cost, from a tile on. */
    public double travel(TileLattice lattice, TileCosts costs, int from) {
        double cost = 0;
        int tile = from;
        for (int i = 0; i < size(); i++) {
            cost += costs.travel(tile, direction(i));
            tile = lattice.next(tile, direction(i));
        }
        return cost;
    }

    /** What the moves cost. */
    public double cost(TileFloor floor, TileCosts costs) {
        TileState state = new TileState(floor);
        boolean[] moved = new boolean[floor.bodies()];
        int[] last = {};
        double placing = 0;
        double cost = travel(floor.lattice(), costs, floor.start());
        int tile = floor.start();
        for (int i = 0; i < size(); i++) {
            play(i, state, tile);
            tile = floor.lattice().next(tile, direction(i));
            int[] load = state.load().toArray();
            if (!Arrays.equals(load, last)) {
                cost += placing + (load.length == 0 ? 0 : costs.hold(load[0]));
            }
            placing = 0;
            for (int body : load) {
                int from = floor.lattice().next(state.tile(body), TileLattice.opposite(direction(i)));
                cost += costs.move(body, from, direction(i)) + (moved[body] ? 0 : costs.object(body));
                placing += costs.placement(body, state.tile(body));
                moved[body] = true;
            }
            last = load;
        }
        return cost + placing;
    }
}
