package dev.namo.planners.tiles.internal;

import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Stage;
import dev.namo.planners.tiles.bounds.TargetBound;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.search.BackwardSearch;
import dev.namo.planners.tiles.search.SearchEnd;
import dev.namo.planners.tiles.search.TransferOrdering;

/**
 * Looks for a first route that brings bodies to their targets.
 *
 * <p>Most such problems can be solved one body after another, so a {@link TransferOrdering} goes first. If it fails or
 * takes long, the complete search over pushes, the {@link BackwardSearch} and the proof in windows join in, and all
 * take turns until one settles the problem.
 */
final class RearrangementSearch {
    private final SearchContext context;
    private final TileProblem problem;
    private final Scheduler stages;

    RearrangementSearch(SearchContext context) {
        this.context = context;
        this.problem = context.problem();
        stages = new Scheduler(context.meter(), context::isSettled);
    }

    /** The task of searching. What it finds is in the context. */
    Task<?> task() {
        return context.distances().then(distances -> search(distances).map(any -> true));
    }

    private Task<?> search(TargetDistances distances) {
        if (new TargetBound(problem, distances).moves(new TileState(problem.floor())) == TargetBound.DEAD) {
            context.impasse().noteStranded(problem.floor(), distances);
            return Task.done(context.note(SearchEnd.EXHAUSTED));
        }
        // Where walks and holds are free, the cheapest pushes are the cheapest route, so no first one is needed.
        if (context.isOptimal() && problem.costs().countsOnlyBodies()) {
            addSearchesForTheCheapest();
        } else {
            addSearchesForAny(distances);
        }
        Task<SearchEnd> windowProof = context::proveInWindows;
        return stages.add(1, SearchContext.BEFORE_WINDOWS, windowProof);
    }

    private void addSearchesForAny(TargetDistances distances) {
        Task<SearchEnd> oneByOne = () -> searchTransfers(distances);
        Task<SearchEnd> complete = context::searchAnyPushes;
        Task<SearchEnd> backwards = () -> searchBackwards(false);
        stages.add(SearchContext.LIKELY_SHARE, 0, oneByOne)
                .add(1, SearchContext.HEAD_START, complete)
                .add(1, SearchContext.HEAD_START, backwards);
    }

    private void addSearchesForTheCheapest() {
        Task<SearchEnd> backwards = () -> searchBackwards(true);
        stages.add(1, 0, context.searchCheapestPushes(1).map(this::noteCheapest))
                .add(1, SearchContext.HEAD_START, backwards.map(this::noteCheapest));
    }

    /** The first route that such a search finds is the cheapest, which leaves nothing to improve. */
    private SearchEnd noteCheapest(SearchEnd end) {
        return context.note(end == SearchEnd.FOUND ? SearchEnd.EXHAUSTED : end);
    }

    private Task<SearchEnd> searchTransfers(TargetDistances distances) {
        if (problem.costs().dependsOnPlace() || !context.isOn(Stage.Part.TRANSFERS)) {
            return Task.done(SearchEnd.GAVE_UP);
        }
        return new TransferOrdering(problem, distances, context.meter()).task().then(context.routes()::addWalks);
    }

    private Task<SearchEnd> searchBackwards(boolean fewest) {
        if (!context.isOn(Stage.Part.BACKWARD_SEARCH)) {
            return Task.done(SearchEnd.GAVE_UP);
        }
        return BackwardSearch.of(problem, fewest, context.meter()).then(context.routes()::addWalks);
    }
}
