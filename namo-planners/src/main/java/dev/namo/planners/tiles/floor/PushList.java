package dev.namo.planners.tiles.floor;

import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.List;

/** A plan without its walks: the moves with a load, each with the agent's tile before it. */
public final class PushList {
    private final Ints tiles = new Ints();
    private final Ints moves = new Ints();

    public void add(int tile, int move) {
        tiles.add(tile);
        moves.add(move);
    }

    /** The number of pushes in which a body is held. */
    public int count(int body) {
        int count = 0;
        for (int i = 0; i < size(); i++) {
            count += held(i) == body ? 1 : 0;
        }
        return count;
    }

    /** Adds another list's pushes at the end. */
    public void addAll(PushList rest) {
        for (int i = 0; i < rest.size(); i++) {
            add(rest.tiles.get(i), rest.moves.get(i));
        }
    }

    /** Makes one of the pushes in a state, whose load is then what went along. */
    public void play(int index, TileState state) {
        state.canMove(tile(index), held(index), direction(index));
        state.shift(direction(index));
    }

    /** Makes them all, and says whether each moved the held body alone. */
    public boolean play(TileState state) {
        boolean alone = true;
        for (int i = 0; i < size(); i++) {
            play(i, state);
            alone &= state.load().size() == 1;
        }
        return alone;
    }

    /** This list cut into runs. A run is some pushes in a row in which the same body is held. */
    public List<PushList> runs() {
        List<PushList> runs = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            if (i == 0 || held(i - 1) != held(i)) {
                runs.add(new PushList());
            }
            runs.get(runs.size() - 1).add(tile(i), moves.get(i));
        }
        return runs;
    }

    /** The agent's tile after the last push. */
    public int end(TileLattice lattice) {
        return lattice.next(tile(size() - 1), direction(size() - 1));
    }

    public int size() {
        return tiles.size();
    }

    public int tile(int index) {
        return tiles.get(index);
    }

    public int held(int index) {
        return TileRoute.heldIn(moves.get(index));
    }

    public int direction(int index) {
        return TileRoute.directionOf(moves.get(index));
    }
}
