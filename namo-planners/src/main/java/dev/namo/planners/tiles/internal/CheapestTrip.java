package dev.namo.planners.tiles.internal;

import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Stage;
import dev.namo.planners.tiles.bounds.ClearingBound;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.search.SearchEnd;

/**
 * The search for a trip's cheapest pushes among a few bodies. Unlike other tasks it may be run twice, and then goes on
 * where it was: it competes for the first route, and if another search wins, the improver lets it finish.
 */
final class CheapestTrip implements Task<SearchEnd> {
    private final SearchContext context;
    private Task<SearchEnd> left = this::begin;
    private boolean hasCheapestPushes;

    CheapestTrip(SearchContext context) {
        this.context = context;
    }

    /** Whether the problem is a trip that is small enough. If not, this gives up at once. */
    boolean suits() {
        TileProblem problem = context.problem();
        return context.isOn(Stage.Part.CHEAPEST_TRIP) && problem.targets().isEmpty() && ClearingBound.suits(problem);
    }

    /** Whether it has shown that no pushes are cheaper than those of the best route. */
    boolean hasCheapestPushes() {
        return hasCheapestPushes;
    }

    @Override
    public Task<SearchEnd> step() {
        left = left.step();
        return left.isDone() ? left : this;
    }

    private Task<SearchEnd> begin() {
        if (!suits()) {
            return Task.done(SearchEnd.GAVE_UP);
        }
        return context.searchCheapestPushes(1).map(end -> {
            hasCheapestPushes = end != SearchEnd.GAVE_UP;
            // A route may still have shorter walks, so running out settles the problem only if there is none.
            return context.hasRoute() ? end : context.note(end);
        });
    }
}
