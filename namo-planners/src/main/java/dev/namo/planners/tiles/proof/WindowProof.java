package dev.namo.planners.tiles.proof;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Limits;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileWindow;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * Proves a problem dead by a {@link WindowSearch} round its goals, or round a body that must be moved. Small windows go
 * first, and each grows for as long as its relaxed problem is soon solved. The result is the reason, if there is a
 * proof.
 */
public final class WindowProof implements Task<Optional<String>> {
    /** How far a window reaches from its centres at most, in tiles. More prove larger deadlocks, more slowly. */
    static final int MOST_ROUND_THE_GOALS = 5;

    private static final int MOST_ROUND_A_BODY = 2;

    /** The expansions for one window of each kind. There are many of the second. */
    private static final int EFFORT_ROUND_THE_GOALS = 30_000;

    private static final int EFFORT_ROUND_A_BODY = 500;

    private final TileProblem problem;
    private final TargetDistances distances;
    private final Meter meter;
    private final TileRegion region;
    private final Deque<Window> waiting = new ArrayDeque<>();

    /** The tiles within a radius of a box. */
    private record Window(TileWindow centres, String name, int radius, boolean isRoundTheGoals) {}

    private WindowProof(TileProblem problem, TargetDistances distances, Meter meter) {
        this.problem = problem;
        this.distances = distances;
        this.meter = meter;
        region = new TileRegion(problem.floor());
    }

    /** The proof round the goals and round each body that must be moved, for an agent that moves one at a time. */
    public static WindowProof of(TileProblem problem, TargetDistances distances, Meter meter) {
        WindowProof proof = new WindowProof(problem, distances, meter);
        TileFloor floor = problem.floor();
        int[] goals = problem.goals();
        if (goals != null && goals.length > 0) {
            proof.waiting.add(new Window(TileWindow.around(floor.lattice(), goals), "the goal", 1, true));
        }
        for (int body = 0; body < floor.bodies(); body++) {
            if (distances.nearest(body, floor.start(body)) > 0) {
                TileWindow centre = TileWindow.around(floor.lattice(), floor.start(body));
                proof.waiting.add(new Window(centre, "one that is off its target", 1, false));
            }
        }
        return proof;
    }

    /** The proof round some places alone, which its reason calls by a name. */
    static WindowProof around(
            TileWindow centres, String name, TileProblem problem, TargetDistances distances, Meter meter) {
        WindowProof proof = new WindowProof(problem, distances, meter);
        proof.waiting.add(new Window(centres, name, 1, true));
        return proof;
    }

    @Override
    public Task<Optional<String>> step() {
        if (waiting.isEmpty()) {
            return Task.done(Optional.empty());
        }
        meter.expand();
        if (!region.prepare()) {
            return this;
        }
        Window window = waiting.remove();
        TileLattice lattice = problem.floor().lattice();
        TileWindow places = window.centres().grown(window.radius());
        WindowSearch search = new WindowSearch(
                problem, distances, region, tile -> places.contains(lattice.x(tile), lattice.y(tile)), meter);
        int effort = window.isRoundTheGoals() ? EFFORT_ROUND_THE_GOALS : EFFORT_ROUND_A_BODY;
        return Limits.atMost(effort, meter, search, WindowSearch.Result.TOO_LARGE)
                .then(result -> {
                    if (result == WindowSearch.Result.DEAD) {
                        return Task.done(Optional.of(reason(window)));
                    }
                    int most = window.isRoundTheGoals() ? MOST_ROUND_THE_GOALS : MOST_ROUND_A_BODY;
                    if (result == WindowSearch.Result.SOLVABLE && window.radius() < most) {
                        waiting.add(new Window(
                                window.centres(), window.name(), window.radius() + 1, window.isRoundTheGoals()));
                    }
                    return this;
                });
    }

    private static String reason(Window window) {
        return "the objects within " + window.radius() + (window.radius() == 1 ? " tile of " : " tiles of ")
                + window.name()
                + " jam, whatever becomes of the others";
    }
}
