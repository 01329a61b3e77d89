package dev.namo.planners.tiles.questions;

import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Limits;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.search.Incumbent;
import dev.namo.planners.tiles.search.SearchEnd;
import dev.namo.planners.tiles.search.SearchGoal;
import dev.namo.planners.tiles.search.Sight;
import dev.namo.planners.tiles.search.TileAStar;
import dev.namo.planners.tiles.states.Arrangements;
import dev.namo.planners.tiles.translation.SearchArea;
import dev.namo.planners.tiles.translation.TileFrame;
import dev.namo.planners.tiles.translation.TileGoals;
import dev.namo.planners.tiles.translation.TileSteps;
import dev.namo.planners.tiles.translation.TileTranslation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the path to the tile that is nearest to a problem's goal in a straight line, of those that can be reached. */
public final class NearestTile implements SearchGoal {
    /** The expansions for the second search, which finds the tiles behind an object that takes two holds to move. */
    private static final int EFFORT = 20_000;

    private final TileTranslation tiles;
    private final TileGoals goals;
    private final TileProblem problem;
    private TileRoute route = new TileRoute();
    private double least = Double.POSITIVE_INFINITY;

    /** The search that is running, and its node on the nearest tile, if it has that. */
    private @Nullable TileAStar search;

    private int best = -1;
    private boolean arrived;

    private NearestTile(TileTranslation tiles) {
        this.tiles = tiles;
        goals = new TileGoals(tiles);
        problem = goals.toProblem();
    }

    /** The search for a problem with a step and a goal, unless its tiles cannot serve it. */
    public static Optional<NearestTile> of(Problem problem) {
        if (TileTranslation.unserved(problem).isPresent()) {
            return Optional.empty();
        }
        // What has been found must be written out even when the budget has ended.
        Meter unlimited = Budget.unlimited().start();
        return TileTranslation.of(problem, unlimited)
                .or(() -> TileTranslation.of(problem, SearchArea.around(problem).larger(), unlimited))
                .filter(TileTranslation::isJoined)
                .map(NearestTile::new);
    }

    /** The task of searching. */
    public Task<Boolean> task(Meter meter) {
        return search(Sight.LOAD, Long.MAX_VALUE, meter)
                .then(any -> arrived ? Task.done(true) : search(Sight.NEARBY, EFFORT, meter));
    }

    private Task<Boolean> search(Sight sight, long effort, Meter meter) {
        route = route();
        best = -1;
        search = new TileAStar(problem, this, sight, new Incumbent(), meter);
        return Limits.atMost(effort, meter, search, SearchEnd.GAVE_UP).map(end -> true);
    }

    private TileRoute route() {
        return search == null || best < 0 ? route : search.route(best);
    }

    /** The steps to the nearest tile so far. There are none if that is the robot's own. The caller validates them. */
    public List<Step> steps() {
        TileRoute nearest = route();
        if (nearest.size() == 0 || Thread.currentThread().isInterrupted()) {
            return List.of();
        }
        return new TileSteps(
                        tiles, tiles.floor(), nearest, false, Budget.unlimited().start())
                .run()
                .orElse(List.of());
    }

    @Override
    public double bound(int tile, Arrangements arrangements) {
        double metres = Math.max(0, goals.distance(tile) - tiles.problem().tolerance());
        return metres / tiles.side() * problem.costs().leastTravel().straight();
    }

    @Override
    public boolean isReached(int node, int tile, double cost, TileState state) {
        double distance = goals.distance(tile);
        if (distance < least - TileFrame.SAME) {
            least = distance;
            best = node;
        }
        arrived |= problem.isGoal(tile);
        return problem.isGoal(tile);
    }
}
