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

    /** A new list of the first pushes. */
    PushList first(int count) {
        PushList first = new PushList();
        for (int i = 0; i < count; i++) {
            first.add(tiles.get(i), moves.get(i));
        }
        return first;
    }

    /** This list, with another's pushes added. */
    PushList followedBy(PushList rest) {
        for (int i = 0; i < rest.size(); i++) {
            add(rest.tiles.get(i), rest.moves.get(i));
        }
        return this;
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
