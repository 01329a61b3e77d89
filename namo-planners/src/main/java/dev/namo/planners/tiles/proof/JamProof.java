package dev.namo.planners.tiles.proof;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Limits;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.LeastTravel;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.search.RegionSearch;
import dev.namo.planners.tiles.search.SearchEnd;
import java.util.BitSet;
import java.util.Optional;

/**
 * Proves that a goal cannot be reached without trying every arrangement of the bodies that have nothing to do with it.
 * An agent that moves one body at a time loses nothing if others are taken off the floor. So this keeps the bodies at
 * the edge of where an earlier search got to, with ever more of their neighbours, and searches those floors to the end.
 */
public final class JamProof implements TileField.Moves {
    /** The most neighbours that are kept, and the expansions for each floor. More prove larger jams, more slowly. */
    private static final int MOST_NEIGHBOURS = 16;

    private static final int EFFORT = 20_000;

    /** The tiles that are measured beyond the path to the start. */
    private static final int SURROUNDINGS = 1 << 14;

    private final TileProblem problem;
    private final TileFloor floor;
    private final TileState start;
    private final BitSet visited;
    private final Meter meter;

    private JamProof(TileProblem problem, BitSet visited, Meter meter) {
        this.problem = problem;
        this.floor = problem.floor();
        this.start = new TileState(floor);
        this.visited = visited;
        this.meter = meter;
    }

    /** The reason, if there is a proof, for a problem without targets, given the tiles that a search has been on. */
    public static Task<Optional<String>> of(TileProblem problem, int[] goals, BitSet visited, Meter meter) {
        JamProof proof = new JamProof(problem, visited, meter);
        TileField field = new TileField(proof.floor, proof, new LeastTravel(0, 0), goals, proof.floor.start());
        return field.grow(SURROUNDINGS, meter)
                .then(grown -> proof.keeping(0, field))
                .map(proved -> proved
                        ? Optional.of("the objects before the goal jam, however they are moved")
                        : Optional.empty());
    }

    /** The path to the goal is measured in tiles that have been visited. */
    @Override
    public void into(int tile, double[] costs) {
        int blocked = start.blocked(TileGeometry.AGENT, tile, false);
        for (int d = 0; d < costs.length; d++) {
            double cost = visited.get(floor.lattice().next(tile, d)) ? 1 : 0;
            costs[d] = d < TileLattice.AXES && !TileLattice.includes(blocked, d) ? cost : Double.POSITIVE_INFINITY;
        }
    }

    /** Says whether there is a proof with some of the nearest other bodies kept on the floor, or else with more. */
    private Task<Boolean> keeping(int neighbours, TileField field) {
        int[] tiles = new int[floor.bodies()];
        Frontier others = new Frontier();
        for (int body = 0; body < tiles.length; body++) {
            double distance = field.isSettled(floor.start(body)) ? field.cost(floor.start(body)) : Double.MAX_VALUE;
            if (!floor.isMovable(body) || distance == 0) {
                tiles[body] = floor.start(body);
            } else {
                others.push(distance, body);
            }
        }
        for (int kept = 0; kept < neighbours && !others.isEmpty(); kept++) {
            int body = others.pop();
            tiles[body] = floor.start(body);
        }
        if (others.isEmpty() || neighbours > MOST_NEIGHBOURS) {
            return Task.done(false);
        }
        TileProblem fewer = problem.on(floor.with(floor.start(), tiles));
        Task<RegionSearch.Result> search =
                TargetDistances.of(fewer, meter).then(distances -> RegionSearch.forAnyPlan(fewer, distances, meter));
        return Limits.atMost(EFFORT, meter, search, RegionSearch.Result.GAVE_UP)
                .then(result -> result.pushes().isEmpty()
                        ? Task.done(result.end() == SearchEnd.EXHAUSTED)
                        : keeping(neighbours + 1 + neighbours / 2, field));
    }
}
