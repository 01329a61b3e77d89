package dev.namo.planners.tiles.internal;

import dev.namo.geometry.search.Ints;

/** A plan without its walks: the moves with a load, each with the agent's tile before it. */
final class PushList {
    private final Ints tiles = new Ints();
    private final Ints moves = new Ints();

    void add(int tile, int move) {
        tiles.add(tile);
        moves.add(move);
    }

    /** The number of pushes in which a body is held. */
    int count(int body) {
        int count = 0;
        for (int i = 0; i < size(); i++) {
            count += held(i) == body ? 1 : 0;
        }
        return count;
    }

    /** This list, with another's pushes added. */
    PushList followedBy(PushList rest) {
        for (int i = 0; i < rest.size(); i++) {
            add(rest.tiles.get(i), rest.moves.get(i));
        }
        return this;
    }

    /** Makes one of the pushes in a state, whose load is then what went along. */
    void play(int index, TileState state) {
        state.canMove(tile(index), held(index), direction(index));
        state.shift(direction(index));
    }

    int size() {
        return tiles.size();
    }

    int tile(int index) {
        return tiles.get(index);
    }

    int held(int index) {
        return TileRoute.heldIn(moves.get(index));
    }

    int direction(int index) {
        return TileRoute.directionOf(moves.get(index));
    }
}
