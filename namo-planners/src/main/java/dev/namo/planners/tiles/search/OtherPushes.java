package dev.namo.planners.tiles.search;

import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileState;
import java.util.ArrayList;
import java.util.List;

/** A plan without the pushes of one body. It is cut into runs, between which that body may be moved in another way. */
public final class OtherPushes {
    /** The agent's tile after a run that cannot be made. */
    static final int BLOCKED = -1;

    private final int body;
    private final List<PushList> runs = new ArrayList<>();

    /** The bodies' tiles before each run, and after the last. */
    private final List<int[]> tiles = new ArrayList<>();

    /**
     * The rest of a plan, in which the body must never be moved together with another.
     *
     * @param absent more such bodies, which are left off the floor
     */
    public OtherPushes(TileFloor floor, PushList plan, int body, List<Integer> absent) {
        this.body = body;
        TileState state = new TileState(floor);
        state.place(body, TileState.ABSENT);
        absent.forEach(other -> state.place(other, TileState.ABSENT));
        for (PushList run : plan.runs()) {
            if (state.tile(run.held(0)) != TileState.ABSENT) {
                runs.add(run);
                tiles.add(state.tiles());
                run.play(state);
            }
        }
        tiles.add(state.tiles());
    }

    int runs() {
        return runs.size();
    }

    PushList run(int index) {
        return runs.get(index);
    }

    /** Puts the bodies where they stand after some runs, and the one that is left out on a tile. */
    public void arrange(TileState state, int done, int tile) {
        tiles.get(done)[body] = tile;
        state.place(tiles.get(done));
    }

    /** Makes a run in a state, by an agent on a tile, and gives the tile that it ends on, or {@link #BLOCKED}. */
    int play(int index, TileState state, TileRegion region, int agent) {
        PushList run = runs.get(index);
        int tile = agent;
        for (int i = 0; i < run.size(); i++) {
            if (!state.canMove(run.tile(i), run.held(i), run.direction(i))
                    || state.load().contains(body)) {
                return BLOCKED;
            }
            if (tile != run.tile(i)) {
                region.flood(state, tile);
                if (!region.contains(run.tile(i))) {
                    return BLOCKED;
                }
            }
            state.shift(run.direction(i));
            tile = state.floor().lattice().next(run.tile(i), run.direction(i));
        }
        return tile;
    }
}
