package dev.namo.planners.tiles.internal;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Status;
import dev.namo.api.TileOutcome;
import dev.namo.api.TilePuzzle;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Reasons;
import dev.namo.planners.search.Switches;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.search.SearchEnd;
import dev.namo.planners.tiles.translation.PuzzleTranslation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tile search, run on a puzzle of cells. */
public final class PuzzleSearch {
    private final PuzzleTranslation tiles;
    private @Nullable TileRoute best;

    private PuzzleSearch(TilePuzzle puzzle) {
        tiles = new PuzzleTranslation(puzzle);
    }

    /** Searches until there is an answer or the budget ends, and if {@code optimal} for the fewest moves. */
    public static TileOutcome solve(TilePuzzle puzzle, boolean optimal, Budget budget) {
        Meter meter = budget.start();
        return new PuzzleSearch(puzzle).run(optimal, meter);
    }

    private TileOutcome run(boolean optimal, Meter meter) {
        Status status = Status.NOT_FOUND;
        String reason = Reasons.memoryLimit(meter);
        try {
            SearchContext context = new SearchContext(tiles.problem(), Effort.of(optimal), Switches.ALL_ON, meter);
            TileSearch search = new TileSearch(context, this::keep);
            if (TargetDistances.fit(tiles.problem(), meter) && search.task().run() == SearchEnd.EXHAUSTED) {
                status = Status.UNREACHABLE;
                reason = search.impasse().reason(body -> "an object");
            }
        } catch (BudgetExhaustedException e) {
            status = e.status();
            reason = e.reason();
        } catch (GridTooLargeException e) {
            status = Status.NOT_FOUND;
        }
        return best == null
                ? new TileOutcome(status, reason, List.of(), meter.stats())
                : new TileOutcome(Status.SOLVED, "", tiles.moves(best), meter.stats());
    }

    private Task<?> keep(TileRoute route) {
        best = route;
        return Task.nothing();
    }
}
