package dev.namo.planners.tiles.proof;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.bounds.Matching;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.StateTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Searches a relaxed problem to its end: only the bodies in a window are on the floor, and one that leaves the window
 * vanishes. An agent that moves one body at a time loses nothing by that, so if this has no plan, the problem has none.
 *
 * <p>An agent that pushes chains could use the bodies that are gone to push those in the window from afar. So it is let
 * push any body that lies straight ahead of it, through whatever is between. That has every move of bodies that
 * push only in line, and must not be used for others.
 */
final class WindowSearch implements Task<WindowSearch.Result> {
    /** The work in an expansion, in words of a flood. */
    private static final int WORK_IN_AN_EXPANSION = 96;

    /** Without the bodies' tiles. */
    private static final int BYTES_TO_A_STATE = 50;

    /** What is known of the relaxed problem. */
    enum Result {
        SOLVABLE,
        DEAD,
        TOO_LARGE
    }

    private final TileProblem problem;
    private final TileFloor floor;
    private final TileLattice lattice;
    private final TargetDistances distances;
    private final IntPredicate window;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final TileState state;
    private final TileRegion region;

    /** The movable bodies that start in the window. */
    private final int[] kept;

    /** Each state is the tiles of those bodies, and then the agent's. */
    private final List<int[]> states = new ArrayList<>();

    private final Frontier frontier = new Frontier();
    private StateTable expanded = new StateTable(false);
    private int[] root;

    /** A search in the window of the tiles that pass a test. */
    WindowSearch(TileProblem problem, TargetDistances distances, TileRegion region, IntPredicate window, Meter meter) {
        this.problem = problem;
        this.distances = distances;
        this.region = region;
        this.window = window;
        this.meter = meter;
        floor = problem.floor();
        lattice = floor.lattice();
        state = new TileState(floor);
        kept = IntStream.range(0, floor.bodies())
                .filter(body -> floor.isMovable(body) && window.test(floor.start(body)))
                .toArray();
        for (int body = 0; body < floor.bodies(); body++) {
            if (floor.isMovable(body)) {
                state.place(body, TileState.ABSENT);
            }
        }
        memory = meter.allowance(BYTES_TO_A_STATE + Integer.BYTES * kept.length);
        root = new int[kept.length + 1];
        for (int i = 0; i < kept.length; i++) {
            root[i] = floor.start(kept[i]);
        }
        root[kept.length] = floor.start();
        add(root);
    }

    @Override
    public Task<Result> step() {
        if (frontier.isEmpty()) {
            return Task.done(Result.DEAD);
        }
        if (!memory.mayKeep(states.size())) {
            return Task.done(Result.TOO_LARGE);
        }
        meter.expand(1 + (lattice.words() + floor.bodies()) / WORK_IN_AN_EXPANSION);
        int[] tiles = states.get(-frontier.pop());
        for (int i = 0; i < kept.length; i++) {
            state.place(kept[i], tiles[i]);
        }
        region.flood(state, tiles[kept.length]);
        if (isSolved(tiles)) {
            return Task.done(Result.SOLVABLE);
        }
        if (isRootWithFewer(tiles)) {
            root = tiles;
            states.clear();
            frontier.clear();
            expanded = new StateTable(false);
        }
        if (expanded.improve(hash(tiles), 0)) {
            for (int i = 0; i < kept.length; i++) {
                if (tiles[i] == TileState.ABSENT) {
                    continue;
                }
                for (int d = 0; d < TileLattice.AXES; d++) {
                    addPushes(tiles, i, d);
                }
            }
        }
        return this;
    }

    private boolean isSolved(int[] tiles) {
        for (int i = 0; i < kept.length; i++) {
            if (tiles[i] != TileState.ABSENT && distances.nearest(kept[i], tiles[i]) > 0) {
                return false;
            }
        }
        return problem.isGoalIn(region);
    }

    /** Such a state can do all that the root can, so nothing else need be searched. */
    private boolean isRootWithFewer(int[] tiles) {
        boolean fewer = false;
        for (int i = 0; i < kept.length; i++) {
            if (tiles[i] != root[i] && tiles[i] != TileState.ABSENT) {
                return false;
            }
            fewer |= tiles[i] != root[i];
        }
        return fewer && region.contains(root[kept.length]);
    }

    private long hash(int[] tiles) {
        long hash = StateTable.mix(-1, region.least());
        for (int i = 0; i < kept.length; i++) {
            // Bodies of one kind and group may change places.
            int body = kept[i];
            hash += tiles[i] == TileState.ABSENT
                    ? 0
                    : StateTable.mix(StateTable.mix(floor.kind(body), distances.groupOf(body)) + tiles[i]);
        }
        return hash;
    }

    private void addPushes(int[] tiles, int index, int direction) {
        int body = kept[index];
        int to = lattice.next(tiles[index], direction);
        if (distances.nearest(body, to) == Matching.NEVER) {
            return;
        }
        if (floor.rules().chain() > 1) {
            addPushesFromAfar(tiles, index, direction);
            return;
        }
        int[] stances = floor.stances(body, direction);
        for (int i = 0; i < stances.length; i += 2) {
            int agent = lattice.offset(tiles[index], stances[i], stances[i + 1]);
            if (region.contains(agent) && state.canMove(agent, body, direction)) {
                addPush(tiles, index, to, lattice.next(agent, direction));
            }
        }
    }

    /** A chain moves one body after another here, from the front, while the agent waits. */
    private void addPushesFromAfar(int[] tiles, int index, int direction) {
        int body = kept[index];
        state.place(body, TileState.ABSENT);
        int blocked = state.blocked(floor.kind(body), tiles[index], true);
        state.place(body, tiles[index]);
        if (TileLattice.includes(blocked, direction)) {
            return;
        }
        int behind = tiles[index];
        do {
            behind = lattice.next(behind, TileLattice.opposite(direction));
            if (region.contains(behind)
                    && !TileLattice.includes(floor.blockedByWalls(TileGeometry.AGENT, behind), direction)) {
                addPush(tiles, index, lattice.next(tiles[index], direction), behind);
            }
        } while (mayPassOn(behind, direction));
    }

    /** Whether the walls let some body go from a tile in a direction, and so pass a push on. */
    private boolean mayPassOn(int tile, int direction) {
        for (int kind = 1; kind < floor.kinds(); kind++) {
            if (floor.geometry().mayMove(kind) && !TileLattice.includes(floor.blockedByWalls(kind, tile), direction)) {
                return true;
            }
        }
        return false;
    }

    private void addPush(int[] tiles, int index, int to, int agent) {
        int[] after = tiles.clone();
        after[index] = window.test(to) ? to : TileState.ABSENT;
        after[kept.length] = agent;
        add(after);
    }

    /** States go first that have few bodies, and few of them out of their places in the root. */
    private void add(int[] tiles) {
        int displaced = 0;
        int present = 0;
        for (int i = 0; i < kept.length; i++) {
            present += tiles[i] == TileState.ABSENT ? 0 : 1;
            displaced += tiles[i] == TileState.ABSENT || tiles[i] == root[i] ? 0 : 1;
        }
        frontier.push(displaced + present, -states.size());
        states.add(tiles);
    }
}
