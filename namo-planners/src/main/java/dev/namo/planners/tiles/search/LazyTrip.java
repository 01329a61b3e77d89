package dev.namo.planners.tiles.search;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.tiles.bounds.RelaxedMoves;
import dev.namo.planners.tiles.bounds.TripBound;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;

/** A trip on a large floor as a lazy shortest path (Dellin and Srinivasa, 2016). The pushes are searched only in a
 * {@link Corridor} along the cheapest relaxed way. If they cost more than the way promised, its bodies are made that
 * much dearer, until no way promises to beat the best route. A search of the whole floor would first visit every tile
 * from which the promise still seems to hold. */
public final class LazyTrip {
    /** The ways that are tried. */
    private static final int MOST_WAYS = 5;

    /** The expansions for bettering the first route in a corridor, or for finding one that takes more sight. */
    private static final int SECOND_LOOK = 400;

    private final TileProblem problem;
    private final int[] goals;
    private final TripBound bound;
    private final Incumbent incumbent;
    private final Meter meter;

    public LazyTrip(TileProblem problem, int[] goals, TripBound bound, Incumbent incumbent, Meter meter) {
        this.problem = problem;
        this.goals = goals;
        this.bound = bound;
        this.incumbent = incumbent;
        this.meter = meter;
    }

    /** The task of searching. Its result is the last field, whose ways are those that were weighed. */
    public Task<TileField> task() {
        return follow(bound.moves(), bound.field(), MOST_WAYS);
    }

    private Task<TileField> follow(RelaxedMoves moves, TileField field, int waysLeft) {
        TileFloor floor = problem.floor();
        double promised = field.cost(floor.start());
        if (!field.isSettled(floor.start()) || promised >= incumbent.cost() || waysLeft == 0) {
            return Task.done(field);
        }
        TileRoute way = new TileRoute();
        way.addWalk(floor.lattice(), field, floor.start());
        Corridor corridor = new Corridor(new ProblemGoal(problem, bound, null), moves);
        Ints crossed = new Ints();
        int tile = floor.start();
        for (int i = 0; i < way.size(); i++) {
            corridor.add(tile, way.direction(i));
            moves.paidFor(tile, way.direction(i), crossed);
            tile = floor.lattice().next(tile, way.direction(i));
        }
        return search(corridor, promised).then(end -> {
            if (incumbent.route() == null || incumbent.cost() <= promised || crossed.isEmpty()) {
                return Task.done(field);
            }
            RelaxedMoves dearer = moves.withPenalty(crossed, (incumbent.cost() - promised) / crossed.size());
            return new TileField(floor, dearer, problem.costs().leastTravel(), goals, floor.start())
                    .growWithinTheCut(meter)
                    .then(next -> follow(dearer, next, waysLeft - 1));
        });
    }

    private Task<SearchEnd> search(Corridor corridor, double promised) {
        Task<SearchEnd> withSight = () -> new TileAStar(problem, corridor, Sight.NEARBY, incumbent, meter);
        return new TileAStar(problem, corridor, Sight.LOAD, incumbent, meter)
                .then(end -> incumbent.cost() <= promised
                        ? Task.done(end)
                        : Scheduler.atMost(SECOND_LOOK, meter, withSight, SearchEnd.GAVE_UP));
    }
}
