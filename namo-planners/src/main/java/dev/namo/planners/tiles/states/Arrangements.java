package dev.namo.planners.tiles.states;

import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileState;

/**
 * The arrangements of bodies that a search has made, and a {@link TileState} that shows one of them at a time. An
 * arrangement is a number. It is stored as the bodies that have been moved, so a thousand that stand still cost
 * nothing.
 */
public final class Arrangements {
    /** The arrangement in which nothing has been moved. */
    public static final int START = 0;

    // An arrangement is the index in the pool of these fields. Its placements follow, those of its last load first.
    private static final int NODE = 0;
    private static final int LOAD_SIZE = 1;
    private static final int MOVED_COUNT = 2;
    private static final int PLACEMENTS = 3;

    private static final int BYTES_TO_A_PLACEMENT = 24;

    private final TileState state;
    private final TileFloor floor;
    private final IntPages pool = new IntPages();

    /** Numbers each pair of a body and a tile that it has been on. */
    private final LongIndex placements = new LongIndex();

    private int shown;
    private final boolean[] isMoved;
    private Ints moved = new Ints();

    /** An empty list, which changes places with {@link #moved} so that showing allocates nothing. */
    private Ints spare = new Ints();

    /** Only the first arrangement, which a state must be in. */
    public Arrangements(TileState state) {
        this.state = state;
        floor = state.floor();
        isMoved = new boolean[floor.bodies()];
        addFields(-1, 0);
    }

    private void addFields(int node, int loadSize) {
        pool.add(node);
        pool.add(loadSize);
        pool.add(0);
    }

    /** The state that shows them. */
    public TileState state() {
        return state;
    }

    public long bytes() {
        return pool.bytes() + (long) BYTES_TO_A_PLACEMENT * placements.size();
    }

    /** Puts the bodies of the state as an arrangement has them. */
    public void show(int arrangement) {
        if (arrangement == shown) {
            return;
        }
        Ints movedBefore = moved;
        moved = spare;
        spare = movedBefore;
        for (int i = 0; i < movedBefore.size(); i++) {
            isMoved[movedBefore.get(i)] = false;
        }
        int count = pool.get(arrangement + MOVED_COUNT);
        for (int i = 0; i < count; i++) {
            long placement = placements.key(pool.get(arrangement + PLACEMENTS + i));
            int body = (int) (placement >> Integer.SIZE);
            moved.add(body);
            isMoved[body] = true;
            state.place(body, (int) placement);
        }
        while (!movedBefore.isEmpty()) {
            int body = movedBefore.removeLast();
            if (!isMoved[body]) {
                state.place(body, floor.start(body));
            }
        }
        shown = arrangement;
    }

    public int shown() {
        return shown;
    }

    /** The bodies that have been moved in the arrangement that is shown, the last load first. */
    public Ints moved() {
        return moved;
    }

    public boolean isMoved(int body) {
        return isMoved[body];
    }

    /** Whether a load is the one that was moved last. */
    public boolean isLastLoad(Ints load) {
        if (load.size() != lastLoadSize()) {
            return false;
        }
        for (int k = 0; k < load.size(); k++) {
            if (load.get(k) != moved.get(k)) {
                return false;
            }
        }
        return true;
    }

    public int lastLoadSize() {
        return pool.get(shown + LOAD_SIZE);
    }

    /**
     * Stores the arrangement that follows from the one shown, now that the state's load has been shifted, and gives its
     * number. The caller shifts the load back before it shows another.
     *
     * @param node the search's node that has made it
     */
    public int add(int node) {
        int arrangement = pool.size();
        Ints load = state.load();
        addFields(node, load.size());
        for (int k = 0; k < load.size(); k++) {
            int body = load.get(k);
            pool.add(placements.put((long) body << Integer.SIZE | state.tile(body)));
        }
        for (int i = 0; i < moved.size(); i++) {
            if (!load.contains(moved.get(i))) {
                pool.add(pool.get(shown + PLACEMENTS + i));
            }
        }
        pool.set(arrangement + MOVED_COUNT, pool.size() - arrangement - PLACEMENTS);
        return arrangement;
    }

    /** The node that was given when an arrangement was added. */
    public int madeBy(int arrangement) {
        return pool.get(arrangement + NODE);
    }
}
