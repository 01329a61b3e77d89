package dev.namo.planners.tiles.search;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.bounds.RelaxedMoves;
import dev.namo.planners.tiles.bounds.TripBound;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;

/**
 * A trip on a large floor as a lazy shortest path (Dellin and Srinivasa, 2016). Pushes are searched only in a {@link
 * Corridor} along the cheapest relaxed path, which may pass through bodies. If they cost more than that path promised,
 * its bodies get the difference as a penalty and the next path is tried, until none promises to beat the best route.
 *
 * <p>A search of the whole floor would first visit every tile from which the promise still seems to hold. After one
 * push that the bound did not foresee, that is most of an open floor.
 */
public final class LazyTrip {
    /** The relaxed paths that are tried. */
    private static final int MOST_PATHS = 5;

    private final TileProblem problem;
    private final TileFloor floor;
    private final TripBound bound;
    private final Incumbent incumbent;
    private final Meter meter;

    /** A search along a bound whose field has reached the agent. */
    public LazyTrip(TileProblem problem, TripBound bound, Incumbent incumbent, Meter meter) {
        this.problem = problem;
        this.floor = problem.floor();
        this.bound = bound;
        this.incumbent = incumbent;
        this.meter = meter;
    }

    /** The task of searching. Its result is the last field of relaxed paths, with all the penalties. */
    public Task<TileField> task() {
        return follow(bound.moves(), bound.field(), MOST_PATHS);
    }

    private Task<TileField> follow(RelaxedMoves moves, TileField field, int pathsLeft) {
        double promised = field.cost(floor.start());
        if (!field.isSettled(floor.start()) || promised >= incumbent.cost() || pathsLeft == 0) {
            return Task.done(field);
        }
        TileRoute path = new TileRoute();
        path.addWalk(floor.lattice(), field, floor.start());
        Corridor corridor = new Corridor(new ProblemGoal(problem, bound, null), moves);
        Ints crossed = new Ints();
        int tile = floor.start();
        for (int i = 0; i < path.size(); i++) {
            corridor.add(tile, path.direction(i));
            moves.paidFor(tile, path.direction(i), crossed);
            tile = floor.lattice().next(tile, path.direction(i));
        }
        return new TileAStar(problem, corridor, Sight.LOAD, incumbent, meter).then(end -> {
            if (incumbent.route() == null || incumbent.cost() <= promised || crossed.isEmpty()) {
                return Task.done(field);
            }
            RelaxedMoves penalised = moves.withPenalty(crossed, (incumbent.cost() - promised) / crossed.size());
            return new TileField(floor, penalised, problem.costs().leastTravel(), bound.goals(), floor.start())
                    .growWithinTheCut(meter)
                    .then(next -> follow(penalised, next, pathsLeft - 1));
        });
    }
}
