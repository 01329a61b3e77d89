package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Limits;
import dev.namo.planners.search.Stage;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.improve.Reordering;
import dev.namo.planners.tiles.improve.Rerouting;
import dev.namo.planners.tiles.search.SearchEnd;
import dev.namo.planners.tiles.search.Sight;
import java.util.Optional;

/**
 * Makes a first route cheaper, in four phases that each get a bounded count of expansions.
 *
 * <ol>
 *   <li>{@link Rerouting} looks for fewer pushes, one body at a time.
 *   <li>The exact searches look for anything cheaper. If they get to their end, the route is the cheapest.
 *   <li>The {@link CheapestTrip} goes on, if it suits the problem.
 *   <li>{@link Reordering} shortens the walks.
 * </ol>
 */
final class RouteImprover {
    /** The expansions for the exact searches. More give cheaper plans, later. */
    private static final int ON_MOVES = 150;

    /** The same for the phases that change whole pushes, which gain far more for each. */
    private static final int ON_PUSHES = 2500;

    /** What is added to each, as a share of the expansions that the first route took. */
    private static final double SHARE_OF_THE_FIRST = 0.2;

    /** The weight of the heuristic in the first search for cheaper pushes. */
    private static final double WEIGHT = 1.5;

    private final SearchContext context;
    private final CheapestTrip cheapestTrip;
    private final Meter meter;
    private final boolean isTrip;
    private final long effortOnMoves;
    private final long effortOnPushes;

    /** An improver of the context's route, which took some expansions to find. */
    RouteImprover(SearchContext context, CheapestTrip cheapestTrip, long spent) {
        this.context = context;
        this.cheapestTrip = cheapestTrip;
        meter = context.meter();
        isTrip = context.problem().targets().isEmpty();
        effortOnMoves = effortOnMoves(spent);
        effortOnPushes = ON_PUSHES + (long) (SHARE_OF_THE_FIRST * spent);
    }

    /** The expansions for the exact searches, after a first route that took some. */
    static long effortOnMoves(long spent) {
        return ON_MOVES + (long) (SHARE_OF_THE_FIRST * spent);
    }

    /** The task of improving. It is {@link SearchEnd#EXHAUSTED} if the route is then known to be the cheapest. */
    Task<SearchEnd> task() {
        if (cheapestTrip.hasCheapestPushes()) {
            return context.isOptimal() ? searchExactly() : reorder();
        }
        return reroute();
    }

    private Task<SearchEnd> reroute() {
        // A trip that was found without the tables is not worth making them for.
        Optional<TargetDistances> distances = context.distancesIfMade();
        if (distances.isEmpty() || !context.isOn(Stage.Part.REROUTING)) {
            return searchExactly();
        }
        long effort = isTrip ? effortOnMoves : effortOnPushes;
        return context.routes().reroute(distances.get(), effort).then(end -> {
            // Where even rerouting runs out of expansions, the exact searches have no chance.
            boolean isSmall = end == SearchEnd.EXHAUSTED;
            return isSmall || context.isOptimal() ? searchExactly() : finishCheapestTrip();
        });
    }

    private Task<SearchEnd> searchExactly() {
        Task<SearchEnd> searching = () -> searchCheaperPushes().then(any -> context.searchMoves(Sight.ALL));
        long effort = context.isOptimal() ? Long.MAX_VALUE : effortOnMoves;
        return Limits.atMost(effort, meter, searching, SearchEnd.GAVE_UP)
                .then(end -> end == SearchEnd.EXHAUSTED ? Task.done(end) : finishCheapestTrip());
    }

    /** Gives the search over single moves a cheaper route to prune by. */
    private Task<SearchEnd> searchCheaperPushes() {
        if (isTrip || !context.isOn(Stage.Part.CHEAPER_PUSHES)) {
            return Task.done(SearchEnd.GAVE_UP);
        }
        return context.searchCheapestPushes(WEIGHT);
    }

    private Task<SearchEnd> finishCheapestTrip() {
        return Limits.atMost(effortOnPushes, meter, cheapestTrip, SearchEnd.GAVE_UP)
                .then(end -> reorder());
    }

    private Task<SearchEnd> reorder() {
        if (context.distancesIfMade().isEmpty() || !context.isOn(Stage.Part.REORDERING)) {
            return Task.done(SearchEnd.GAVE_UP);
        }
        return context.routes().reorder(effortOnPushes);
    }
}
