package dev.namo.planners.tiles.search;

import dev.namo.geometry.search.Ints;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.states.IntPages;

/** The nodes of a {@link TileAStar}. There may be millions, so a node is no object, but the index of a few numbers. */
final class MoveNodes {
    /** The first node. */
    static final int ROOT = 0;

    private static final int PARENT = 0;
    private static final int TILE = 1;
    private static final int ARRANGEMENT = 2;
    private static final int MOVE = 3;
    private static final int COST_HIGH_BITS = 4;
    private static final int COST_LOW_BITS = 5;

    private final IntPages fields = new IntPages();

    /** Adds a node that a {@linkplain TileRoute#move move} leads to, and gives it. The root's parent is never read. */
    int add(int parent, int tile, int arrangement, int move, double cost) {
        int node = fields.size();
        long costBits = Double.doubleToRawLongBits(cost);
        fields.add(parent);
        fields.add(tile);
        fields.add(arrangement);
        fields.add(move);
        fields.add((int) (costBits >> Integer.SIZE));
        fields.add((int) costBits);
        return node;
    }

    /** The agent's tile. */
    int tile(int node) {
        return fields.get(node + TILE);
    }

    int arrangement(int node) {
        return fields.get(node + ARRANGEMENT);
    }

    /** The move that led to it. */
    int move(int node) {
        return fields.get(node + MOVE);
    }

    /** The cost from the root, without that of leaving the last load where it is. */
    double cost(int node) {
        long high = fields.get(node + COST_HIGH_BITS);
        long low = fields.get(node + COST_LOW_BITS) & 0xFFFFFFFFL;
        return Double.longBitsToDouble(high << Integer.SIZE | low);
    }

    /** The moves from the root to a node. */
    TileRoute routeTo(int last) {
        Ints moves = new Ints();
        for (int node = last; node != ROOT; node = fields.get(node + PARENT)) {
            moves.add(move(node));
        }
        TileRoute route = new TileRoute();
        while (!moves.isEmpty()) {
            int move = moves.removeLast();
            route.add(TileRoute.heldIn(move), TileRoute.directionOf(move));
        }
        return route;
    }

    long bytes() {
        return fields.bytes();
    }
}
