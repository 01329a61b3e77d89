package dev.namo.planners.tiles.search;

import dev.namo.geometry.search.Ints;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.states.Arrangements;
import dev.namo.planners.tiles.states.IntPages;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a {@link RegionSearch}. A node is a push that has been generated: the arrangement before it, the tile
 * that the agent pushes from, and the move. Most nodes are never expanded, so each is kept as three numbers, and its
 * state is made only when its turn comes.
 *
 * <p>A root is a node without a push. It only puts the agent on a tile of the first arrangement.
 */
final class PushNodes {
    private static final int ARRANGEMENT = 0;
    private static final int TILE = 1;
    private static final int MOVE = 2;
    private static final int FIELDS = 3;

    private final IntPages fields = new IntPages();

    /** The nodes that were kept when others were last forgotten, or null if none have been. */
    private @Nullable BitSet kept;

    /** No node below this one is free to be used again. */
    private int firstFree;

    int addRoot(int tile) {
        return add(Arrangements.START, tile, TileRoute.NOTHING, 0);
    }

    /** Adds a node, in the place of a forgotten one if there is any, and gives its number. */
    int add(int arrangement, int tile, int held, int direction) {
        int node = kept == null ? count() : kept.nextClearBit(firstFree);
        firstFree = node + 1;
        while (fields.size() < FIELDS * (node + 1)) {
            fields.add(0);
        }
        fields.set(FIELDS * node + ARRANGEMENT, arrangement);
        fields.set(FIELDS * node + TILE, tile);
        fields.set(FIELDS * node + MOVE, TileRoute.move(held, direction));
        return node;
    }

    private int count() {
        return fields.size() / FIELDS;
    }

    /** The arrangement before the push. */
    int arrangement(int node) {
        return fields.get(FIELDS * node + ARRANGEMENT);
    }

    /** The agent's tile before the push. */
    int tile(int node) {
        return fields.get(FIELDS * node + TILE);
    }

    int held(int node) {
        return TileRoute.heldIn(fields.get(FIELDS * node + MOVE));
    }

    int direction(int node) {
        return TileRoute.directionOf(fields.get(FIELDS * node + MOVE));
    }

    boolean isRoot(int node) {
        return held(node) == TileRoute.NOTHING;
    }

    /** Frees the places of all nodes but the roots and some others. It keeps the set. */
    void forgetAllBut(BitSet inUse) {
        for (int node = 0; node < count(); node++) {
            if (isRoot(node)) {
                inUse.set(node);
            }
        }
        kept = inUse;
        firstFree = 0;
    }

    boolean hasForgotten() {
        return kept != null;
    }

    long bytes() {
        return fields.bytes();
    }

    /** The pushes from a root to a node, given the arrangements that know which node made each. */
    PushList pushesTo(int last, Arrangements arrangements) {
        Ints path = new Ints();
        int node = last;
        while (!isRoot(node)) {
            path.add(node);
            node = arrangements.madeBy(arrangement(node));
        }
        PushList pushes = new PushList();
        while (!path.isEmpty()) {
            node = path.removeLast();
            pushes.add(tile(node), TileRoute.move(held(node), direction(node)));
        }
        return pushes;
    }
}
