package dev.namo.planners.tiles.internal;

import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.planners.search.Scheduler;

/** Finds the way to the tile that is nearest to a problem's goal in a straight line, of those that can be reached. */
final class NearestTile implements TileAStar.Aim {
    /** The expansions for the second search, which finds the tiles behind an object that takes two holds to move. */
    private static final int EFFORT = 20_000;

    private final TileTranslation tiles;
    private final TileGoals goals;
    private final TileProblem problem;
    private TileRoute route = new TileRoute();
    private double least = Double.POSITIVE_INFINITY;
    private int best = -1;
    private boolean arrived;

    private NearestTile(TileTranslation tiles) {
        this.tiles = tiles;
        goals = new TileGoals(tiles);
        problem = goals.toProblem();
    }

    /** The route to the nearest tile that is found before the budget ends. */
    static TileRoute route(TileTranslation tiles, Meter meter) {
        NearestTile nearest = new NearestTile(tiles);
        if (nearest.search(TileAStar.LOAD, Long.MAX_VALUE, meter) && !nearest.arrived) {
            nearest.search(1, EFFORT, meter);
        }
        return nearest.route;
    }

    /** Says whether the budget has lasted. */
    private boolean search(int sight, long effort, Meter meter) {
        TileAStar search = new TileAStar(problem, this, sight, new Incumbent(), meter);
        best = -1;
        try {
            Scheduler.atMost(effort, meter, search, SearchEnd.GAVE_UP).run();
            return true;
        } catch (BudgetExhaustedException e) {
            return false;
        } finally {
            route = best < 0 ? route : search.route(best);
        }
    }

    @Override
    public double bound(int tile, TileState state, Arrangements arrangements) {
        double metres = Math.max(0, goals.distance(tile) - tiles.problem().tolerance());
        return metres / tiles.side() * problem.costs().leastTravel().straight();
    }

    @Override
    public boolean isReached(int node, int tile, TileState state) {
        double distance = goals.distance(tile);
        if (distance < least - TileFrame.SAME) {
            least = distance;
            best = node;
        }
        arrived |= problem.isGoal(tile);
        return problem.isGoal(tile);
    }
}
