package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.api.Problem;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.translation.SearchArea;
import dev.namo.planners.tiles.translation.TileTranslation;
import java.util.function.Function;

/**
 * Searches a problem with a step in ever larger {@linkplain SearchArea areas}, until one has a proof, or a plan that no
 * route outside it is likely to beat. An area that takes long is not given up, but shares its effort with the next.
 */
final class GrowingAreas {
    /** The expansions that an area has to itself: some, and one for so many of its tiles. */
    private static final int HEAD_START = 3000;

    private static final int TILES_TO_AN_EXPANSION = 2;

    /** The end of a task whose result nothing reads. */
    private static final Task<Object> DONE = Task.done("done");

    private final Attempt attempt;
    private final Problem problem;
    private final Meter meter;
    private final Effort effort;
    private final Function<TileTranslation, AreaSearch> searches;
    private final Scheduler scheduler;

    /** The margin of the largest area that has been begun. */
    private double margin;

    private double bestCost = Double.POSITIVE_INFINITY;
    private boolean over;

    /** A search for a problem with a step and no setting that is unserved. */
    GrowingAreas(Attempt attempt, Problem problem, Effort effort, Function<TileTranslation, AreaSearch> searches) {
        this.attempt = attempt;
        this.problem = problem;
        this.meter = attempt.meter();
        this.effort = effort;
        this.searches = searches;
        scheduler = new Scheduler(meter, () -> over);
    }

    /** The task of searching, which says whether it has offered a plan. */
    Task<Boolean> task() {
        Task<Object> first = () -> search(SearchArea.around(problem));
        return scheduler.add(1, 0, first).map(any -> hasPlan());
    }

    private boolean hasPlan() {
        return bestCost < Double.POSITIVE_INFINITY;
    }

    /** Searches an area, unless as large a one has been begun, and then a larger one if that is called for. */
    private Task<Object> search(SearchArea area) {
        if (area.margin() <= margin) {
            return DONE;
        }
        margin = area.margin();
        TileTranslation tiles = TileTranslation.of(problem, area, meter).orElse(null);
        if (tiles == null) {
            attempt.diagnosis().note("a larger part of the floor would have too many tiles");
            return DONE;
        }
        AreaSearch search = searches.apply(tiles);
        TileLattice lattice = tiles.floor().lattice();
        if (lattice.isCut()) {
            int delay = HEAD_START + lattice.columns() * lattice.rows() / TILES_TO_AN_EXPANSION;
            Task<Object> next = () -> search.hasOffered() || hasPlan() ? DONE : search(area.larger());
            scheduler.add(1, delay, next);
        }
        Task<AreaSearch.Result> searching = search::task;
        return searching.then(result -> switch (result) {
            case PLAN -> afterAPlan(area, search, lattice.isCut());
            case NO_PLAN -> endAll();
            case TOO_SMALL -> search(area.larger());
        });
    }

    private Task<Object> afterAPlan(SearchArea area, AreaSearch search, boolean isCut) {
        boolean gains = search.cost() < bestCost;
        bestCost = Math.min(bestCost, search.cost());
        // Where walking is all but free, any detour might be cheaper, so only a gain is a reason to look further.
        boolean walkingCounts = problem.costs().metre() > 0 && !problem.costs().countsObjectsFirst();
        if (!isCut || !(gains || walkingCounts || effort == Effort.OPTIMAL)) {
            return endAll();
        }
        return search.mayBeBeatenOutside(area.margin())
                .then(may -> may ? search(area.withMargin(margin).larger()) : DONE)
                .then(any -> endAll());
    }

    /** Ends the searches of all areas. */
    private Task<Object> endAll() {
        over = true;
        return DONE;
    }
}
