package dev.namo.planners.tiles.bounds;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Sparse;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.floor.LeastTravel;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileWindow;
import java.util.Arrays;
import java.util.Optional;

/** A lower bound on the cost of getting to the agent's goal, by its {@link RelaxedMoves}. */
public final class TripBound {

    private final TileFloor floor;
    private final TileLattice lattice;
    private final int[] goals;
    private final LeastTravel least;
    private final RelaxedMoves moves;
    private final TileField field;

    /** For each body that a search has moved, the gap that it has left. */
    private final Sparse<Gap> gaps;

    /** The box round the tiles on which a path has paid for a body, and the least cost from any of them. */
    private record Gap(TileWindow tiles, double onward) {}

    public TripBound(TileProblem problem, int[] goals) {
        this.goals = goals;
        floor = problem.floor();
        lattice = floor.lattice();
        least = problem.costs().leastTravel();
        moves = new RelaxedMoves(floor, problem.costs());
        gaps = new Sparse<>(floor.bodies());
        field = new TileField(floor, moves, least, goals, floor.start());
    }

    /** The bound before anything has moved. It is not to be advanced while a search asks {@link #of}. */
    public TileField field() {
        return field;
    }

    /** The tiles on which the agent may end. Do not change them. */
    public int[] goals() {
        return goals;
    }

    public RelaxedMoves moves() {
        return moves;
    }

    /** The cheapest path that the field has found, if no body is in it. */
    public Optional<TileRoute> freeWalk() {
        TileRoute route = new TileRoute();
        route.addWalk(lattice, field, floor.start());
        int tile = floor.start();
        for (int i = 0; i < route.size(); i++) {
            if (!moves.canWalk(tile, route.direction(i))) {
                return Optional.empty();
            }
            tile = lattice.next(tile, route.direction(i));
        }
        return Optional.of(route);
    }

    /** Whether what cannot be moved shuts the agent in, within the cut of its lattice and away from its goals. */
    public Task<Boolean> isShutIn(Meter meter) {
        if (goals.length == 0) {
            return Task.done(false);
        }
        TileField.Moves pastMovables = (tile, costs) -> {
            int blocked = moves.start().blocked(TileGeometry.AGENT, tile, false);
            for (int d = 0; d < costs.length; d++) {
                costs[d] = d < TileLattice.AXES && !TileLattice.includes(blocked, d) ? 1 : Double.POSITIVE_INFINITY;
            }
        };
        return new TileField(floor, pastMovables, new LeastTravel(1, 2), new int[] {floor.start()}, goals[0])
                .growWithinTheCut(meter)
                .map(around -> !around.hasMetTheCut() && Arrays.stream(goals).noneMatch(around::isSettled));
    }

    /**
     * The bound from a tile once some bodies have been moved. The field charges for crossing where they stood, which is
     * now free. So either the path on avoids those gaps, and the field holds, or it leaves one of them for the last
     * time, and the field holds from there.
     */
    public double of(int tile, Ints moved) {
        double bound = field.cost(tile);
        if (bound == Double.POSITIVE_INFINITY) {
            return bound;
        }
        for (int i = 0; i < moved.size(); i++) {
            Gap gap = gapOf(moved.get(i));
            bound = Math.min(bound, gap.onward() + least.to(gap.tiles(), lattice.x(tile), lattice.y(tile)));
        }
        return bound;
    }

    /** The gap that a body leaves. */
    private Gap gapOf(int body) {
        Gap gap = gaps.get(body);
        if (gap == null) {
            int[] tiles = moves.tilesAfterPaying(body);
            double onward = Arrays.stream(tiles).mapToDouble(field::cost).min().orElse(Double.POSITIVE_INFINITY);
            gap = new Gap(
                    TileWindow.around(lattice, tiles.length == 0 ? new int[] {floor.start(body)} : tiles), onward);
            gaps.set(body, gap);
        }
        return gap;
    }
}
