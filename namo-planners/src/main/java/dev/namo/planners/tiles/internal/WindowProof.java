package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Scheduler;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * Proves a problem dead by a {@link WindowSearch} round its goals, or round a body that must be moved. Small windows go
 * first, and each grows for as long as its relaxed problem is soon solved. It is for an agent that moves one body at a
 * time. The result is the reason, if there is a proof.
 */
final class WindowProof implements Task<Optional<String>> {
    /** How far a window reaches from its centres at most, in tiles. More prove larger deadlocks, more slowly. */
    private static final int MOST_ROUND_THE_GOALS = 5;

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
    private record Window(TileWindow centres, int radius, boolean isRoundTheGoals) {
        boolean contains(int x, int y) {
            return x >= centres.minX() - radius
                    && x <= centres.maxX() + radius
                    && y >= centres.minY() - radius
                    && y <= centres.maxY() + radius;
        }
    }

    WindowProof(TileProblem problem, TargetDistances distances, Meter meter) {
        this.problem = problem;
        this.distances = distances;
        this.meter = meter;
        TileFloor floor = problem.floor();
        region = new TileRegion(floor);
        int[] goals = problem.goals();
        if (goals != null && goals.length > 0) {
            TileWindow all = boxOf(goals[0]);
            for (int goal : goals) {
                all = all.union(boxOf(goal));
            }
            waiting.add(new Window(all, 1, true));
        }
        for (int body = 0; body < floor.bodies(); body++) {
            if (distances.nearest(body, floor.start(body)) > 0) {
                waiting.add(new Window(boxOf(floor.start(body)), 1, false));
            }
        }
    }

    private TileWindow boxOf(int tile) {
        TileLattice lattice = problem.floor().lattice();
        return new TileWindow(lattice.x(tile), lattice.y(tile), lattice.x(tile), lattice.y(tile));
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
        WindowSearch search = new WindowSearch(
                problem, distances, region, tile -> window.contains(lattice.x(tile), lattice.y(tile)), meter);
        int effort = window.isRoundTheGoals() ? EFFORT_ROUND_THE_GOALS : EFFORT_ROUND_A_BODY;
        return Scheduler.atMost(effort, meter, search, WindowSearch.Result.TOO_LARGE)
                .then(result -> {
                    if (result == WindowSearch.Result.DEAD) {
                        return Task.done(Optional.of(reason(window)));
                    }
                    int most = window.isRoundTheGoals() ? MOST_ROUND_THE_GOALS : MOST_ROUND_A_BODY;
                    if (result == WindowSearch.Result.SOLVABLE && window.radius() < most) {
                        waiting.add(new Window(window.centres(), window.radius() + 1, window.isRoundTheGoals()));
                    }
                    return this;
                });
    }

    private static String reason(Window window) {
        return "the objects within " + window.radius() + (window.radius() == 1 ? " tile of " : " tiles of ")
                + (window.isRoundTheGoals() ? "the goal" : "one that is off its target")
                + " jam, whatever becomes of the others";
    }
}
