package dev.namo.planners.tiles.floor;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.Arrays;
import java.util.Optional;

/** Makes a route of some pushes, with the cheapest walks between them. It is empty if one has no path. */
public final class WalkInsertion implements Task<Optional<TileRoute>> {

    private final TileProblem problem;
    private final TileLattice lattice;
    private final PushList pushes;
    private final Meter meter;
    private final TileState state;
    private final TileRoute route = new TileRoute();

    private int tile;
    private int next;

    public WalkInsertion(TileProblem problem, PushList pushes, Meter meter) {
        this(problem, new TileState(problem.floor()), problem.floor().start(), pushes, meter);
    }

    /** The same from a state, which it changes, with the agent on a tile. */
    public WalkInsertion(TileProblem problem, TileState state, int tile, PushList pushes, Meter meter) {
        this.problem = problem;
        this.lattice = problem.floor().lattice();
        this.pushes = pushes;
        this.meter = meter;
        this.state = state;
        this.tile = tile;
    }

    @Override
    public Task<Optional<TileRoute>> step() {
        int[] ends = next < pushes.size() ? stances() : problem.goals();
        if (ends == null || Arrays.binarySearch(ends, tile) >= 0) {
            return push();
        }
        return TileField.ofWalks(state, problem.costs(), tile, ends)
                .grow(0, meter)
                .then(field -> {
                    if (!field.isSettled(tile)) {
                        return Task.done(Optional.empty());
                    }
                    tile = route.addWalk(lattice, field, tile);
                    return push();
                });
    }

    private Task<Optional<TileRoute>> push() {
        if (next == pushes.size()) {
            return Task.done(Optional.of(route));
        }
        route.add(pushes.held(next), pushes.direction(next));
        route.play(route.size() - 1, state, tile);
        tile = lattice.next(tile, pushes.direction(next++));
        return this;
    }

    /** The tile of the next push, and those beside it from which it comes to the same. */
    private int[] stances() {
        int held = pushes.held(next);
        int direction = pushes.direction(next);
        Ints stances = Ints.of(pushes.tile(next));
        state.canMove(pushes.tile(next), held, direction);
        int[] load = state.load().toArray();
        // A load that may not be left must go on in the same hold.
        if (problem.costs().dependsOnPlace()) {
            return stances.toArray();
        }
        for (int side = 1; side < TileLattice.AXES; side += 2) {
            int across = (direction + side) % TileLattice.AXES;
            for (int from = pushes.tile(next); isSameBeside(from, across, load); from = lattice.next(from, across)) {
                stances.add(lattice.next(from, across));
            }
        }
        return stances.toSortedArray();
    }

    private boolean isSameBeside(int from, int across, int[] load) {
        int direction = pushes.direction(next);
        int beside = lattice.next(from, across);
        if (!TileLattice.includes(state.holds(TileGeometry.AGENT, beside, load[0]), direction)
                || !state.canMove(beside, load[0], direction)
                || !Arrays.equals(state.load().toArray(), load)) {
            return false;
        }
        state.shift(direction);
        int blocked = state.blocked(TileGeometry.AGENT, lattice.next(from, direction), true);
        state.shift(TileLattice.opposite(direction));
        return !TileLattice.includes(blocked, across);
    }
}
