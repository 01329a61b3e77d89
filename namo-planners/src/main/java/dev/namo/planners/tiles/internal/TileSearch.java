package dev.namo.planners.tiles.internal;

import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Stage;
import dev.namo.planners.tiles.bounds.TripBound;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.proof.Impasse;
import dev.namo.planners.tiles.search.SearchEnd;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Solves one problem on one floor of tiles, in three phases.
 *
 * <ol>
 *   <li>If the agent has a goal, a {@link TripBound} finds the cheapest path that may pass through bodies. If there is
 *       none, the problem has no route. If that path meets no body, it is the route of a trip.
 *   <li>{@link TripSearch} looks for a first route, or {@link RearrangementSearch} if bodies have targets. Each runs
 *       several searches and proofs in turns.
 *   <li>{@link RouteImprover} makes that route cheaper.
 * </ol>
 *
 * <p>To add a search, give it a {@link Stage.Part} as its switch, and add it to the scheduler of one of those three. It
 * reports what it finds to the {@link SearchContext}.
 */
final class TileSearch {
    private final SearchContext context;
    private final TileProblem problem;
    private final Function<TileRoute, Task<?>> receiver;
    private final CheapestTrip cheapestTrip;

    private Task<Optional<String>> chainProof = Task.done(Optional.empty());
    private @Nullable TripSearch trip;
    private double costHandedOver = Double.POSITIVE_INFINITY;

    /**
     * A search that has done nothing yet.
     *
     * @param receiver is given the first route and then the improved one, and makes the task of dealing with each
     */
    TileSearch(SearchContext context, Function<TileRoute, Task<?>> receiver) {
        this.context = context;
        this.problem = context.problem();
        this.receiver = receiver;
        cheapestTrip = new CheapestTrip(context);
    }

    /** This search, with the proof of a jam in one place for rules that have chains. */
    TileSearch provingChainsBy(Task<Optional<String>> proof) {
        chainProof = proof;
        return this;
    }

    /** Why there is no route, if the search has been exhausted without one. */
    Impasse impasse() {
        return context.impasse();
    }

    boolean hasRoute() {
        return context.hasRoute();
    }

    /** The cost of its route, or infinity. */
    double cost() {
        return context.incumbent().cost();
    }

    /** For a trip, the field of the relaxed paths that its route has been compared with. */
    Optional<TileField> relaxedPaths() {
        return Optional.ofNullable(trip).map(TripSearch::relaxedPaths);
    }

    /** The task of searching. It is {@link SearchEnd#EXHAUSTED} only if there is no route. */
    Task<SearchEnd> task() {
        TripBound bound = context.tripBound().orElse(null);
        if (bound == null) {
            return rearrange();
        }
        return bound.field().growWithinTheCut(context.meter()).then(field -> afterTheBound(bound));
    }

    /** The task of improving on some pushes to the targets that another planner has found in some expansions. */
    Task<SearchEnd> improve(PushList pushes, long spent) {
        return context.distances()
                .then(tables -> context.routes().addWalks(Optional.of(pushes)))
                .then(end -> improve(spent));
    }

    private Task<SearchEnd> afterTheBound(TripBound bound) {
        if (bound.field().hasMetTheCut()) {
            // The cheapest path may lead outside this part of the floor, so the caller must try a larger one.
            return bound.isShutIn(context.meter()).then(isShutIn -> isShutIn ? cutOff(bound) : end());
        }
        if (!bound.field().isSettled(problem.floor().start())) {
            return cutOff(bound);
        }
        if (!problem.targets().isEmpty()) {
            return rearrange();
        }
        TripSearch search = new TripSearch(context, bound, cheapestTrip, chainProof);
        trip = search;
        return search.task().then(any -> search.isWorthImproving() ? improve(context.spent()) : end());
    }

    private Task<SearchEnd> cutOff(TripBound bound) {
        context.impasse().noteCutOff(bound.goals());
        context.note(SearchEnd.EXHAUSTED);
        return end();
    }

    private Task<SearchEnd> rearrange() {
        return new RearrangementSearch(context).task().then(any -> improve(context.spent()));
    }

    private Task<SearchEnd> improve(long spent) {
        if (!hasRoute() || context.isExhausted() || meetsTheBound()) {
            return end();
        }
        RouteImprover improver = new RouteImprover(context, cheapestTrip, spent);
        // The first route is handed over at once, in case the budget ends while it is being improved.
        return handOver().then(any -> improver.task()).then(any -> end());
    }

    private boolean meetsTheBound() {
        Optional<TripBound> bound = context.tripBound();
        return bound.isPresent()
                && cost() <= bound.get().field().cost(problem.floor().start());
    }

    private Task<SearchEnd> end() {
        if (hasRoute()) {
            return handOver().map(any -> SearchEnd.FOUND);
        }
        return Task.done(context.isExhausted() ? SearchEnd.EXHAUSTED : SearchEnd.GAVE_UP);
    }

    /** Gives the receiver the best route, unless it has that already. */
    private Task<?> handOver() {
        TileRoute route = context.incumbent().route();
        if (route == null || cost() >= costHandedOver) {
            return Task.nothing();
        }
        costHandedOver = cost();
        return receiver.apply(route);
    }
}
