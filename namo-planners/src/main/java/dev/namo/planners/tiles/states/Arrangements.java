package dev.namo.planners.tiles.states;

import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileState;

/**
 * The arrangements of bodies that a search has made, and a state that shows one of them at a time. Each is kept as the
 * bodies that have been moved, so a thousand that stand still cost nothing.
 */
public final class Arrangements {
    /** The arrangement in which nothing has been moved. */
    public static final int START = 0;

    private final TileState state;
    private final TileFloor floor;

    /** Each body with each tile that it has been on. */
    private final LongIndex places = new LongIndex();

    /** For each arrangement: a note, the size of its last load, its size, and its places with that load's first. */
    private final IntPages pool = new IntPages();

    private final boolean[] isMoved;
    private Ints moved = new Ints();
    private Ints spare = new Ints();
    private int shown;

    public Arrangements(TileState state) {
        this.state = state;
        floor = state.floor();
        isMoved = new boolean[floor.bodies()];
        pool.add(-1);
        pool.add(0);
        pool.add(0);
    }

    public long bytes() {
        return pool.bytes();
    }

    /** Puts the bodies of the state as an arrangement has them. */
    public void show(int arrangement) {
        if (arrangement == shown) {
            return;
        }
        Ints before = moved;
        moved = spare;
        spare = before;
        for (int i = 0; i < before.size(); i++) {
            isMoved[before.get(i)] = false;
        }
        for (int i = 0, size = pool.get(arrangement + 2); i < size; i++) {
            long place = places.key(pool.get(arrangement + 3 + i));
            int body = (int) (place >> Integer.SIZE);
            moved.add(body);
            isMoved[body] = true;
            state.place(body, (int) place);
        }
        while (!before.isEmpty()) {
            int body = before.removeLast();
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

    /** Whether the state's load is the one that was moved last. */
    public boolean isLastLoad(Ints load) {
        boolean same = load.size() == lastLoad();
        for (int k = 0; same && k < load.size(); k++) {
            same = load.get(k) == moved.get(k);
        }
        return same;
    }

    /** The size of the load that was moved last. */
    public int lastLoad() {
        return pool.get(shown + 1);
    }

    /**
     * Keeps the arrangement that follows from the one shown, now that the state's load has been shifted. The caller
     * shifts it back before it shows another.
     */
    public int add(int note) {
        int arrangement = pool.size();
        Ints load = state.load();
        pool.add(note);
        pool.add(load.size());
        pool.add(0);
        for (int k = 0; k < load.size(); k++) {
            pool.add(places.put((long) load.get(k) << Integer.SIZE | state.tile(load.get(k))));
        }
        for (int i = 0; i < moved.size(); i++) {
            if (!load.contains(moved.get(i))) {
                pool.add(pool.get(shown + 3 + i));
            }
        }
        pool.set(arrangement + 2, pool.size() - arrangement - 3);
        return arrangement;
    }

    public int note(int arrangement) {
        return pool.get(arrangement);
    }
}
