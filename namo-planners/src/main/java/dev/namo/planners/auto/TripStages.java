package dev.namo.planners.auto;

import dev.namo.api.Problem;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.fallback.BranchSearch;
import dev.namo.planners.improve.Improver;
import dev.namo.planners.keyhole.internal.GraphConnect;
import dev.namo.planners.portfolio.GoalSearch;
import dev.namo.planners.portfolio.SlidingStart;
import dev.namo.planners.randomtree.internal.Sampling;
import dev.namo.planners.randomtree.internal.Trees;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.Limits;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Stage;
import dev.namo.planners.tiles.internal.TileStage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The stages of {@code auto} for a trip in free motion, and then the improver. {@link Stage} says what each is for. */
final class TripStages {
    /** The expansions that the fallback gets on its first level. Each later start gets twice as many. */
    private static final long FIRST_FALLBACK = 300_000;

    private static final int MOST_DOUBLINGS = 20;

    private final Attempt attempt;
    private final Problem problem;
    private final GoalSearch search;
    private Improver.@Nullable KeyholePlan keyholePlan;

    TripStages(Attempt attempt) {
        this.attempt = attempt;
        this.problem = attempt.problem();
        this.search = new GoalSearch(attempt);
    }

    /**
     * Runs them.
     *
     * @param fromAnotherStart makes the whole search again, for a robot that has first slid out of a gap
     * @param wholeBudget whether the improver spends the whole budget
     */
    Task<?> run(Function<Attempt, Task<?>> fromAnotherStart, boolean wholeBudget) {
        search.add(Stage.KEYHOLES, search.on(Level.flat(problem, 0), this::keyholes))
                .add(Stage.TILES, Task.later(() -> TileStage.of(attempt, false)))
                .add(Stage.FINER_GRIDS, Task.later(this::finerGrids))
                .add(Stage.FALLBACK, Task.later(() -> fallback(new ArrayDeque<>(Level.finer(problem)), 0)))
                .add(Stage.EXACT_FITS, Task.later(() -> Trees.onRectangles(attempt, Sampling.DEFAULT)))
                .add(Stage.SLIDING_START, SlidingStart.of(attempt, fromAnotherStart));
        // A walk on the map's own cells, which comes before any stage, counts as the first stage's.
        return attempt.as(Stage.KEYHOLES, Task.later(search::run)).thenDo(ignored -> improve(wholeBudget));
    }

    private Task<?> improve(boolean wholeBudget) {
        if (attempt.best().isEmpty() || !attempt.switches().isOn(Stage.IMPROVER)) {
            return Task.nothing();
        }
        return new Improver(search, keyholePlan, wholeBudget);
    }

    private Task<?> keyholes(MoveTree<FreeFloor> tree) {
        if (GoalSearch.walk(tree)) {
            return Task.nothing();
        }
        GraphConnect graph = GraphConnect.withChains(tree);
        return graph.search().thenDo(ignored -> {
            if (attempt.latest().isPresent()) {
                keyholePlan = new Improver.KeyholePlan(tree, graph.hasDoubts());
                return Task.nothing();
            }
            // If this grid has no path at all, that is worth a proof or a reason at once.
            return search.unlessWalledOff(Level.flat(problem, 0), tree, same -> Task.nothing());
        });
    }

    private Task<?> finerGrids() {
        return Task.any(Level.finer(problem).iterator(), level -> search.unlessWalledOff(
                        level, tree -> GraphConnect.withChains(tree).search())
                .map(ignored -> attempt.latest().isPresent()));
    }

    /** Starts the fallback on one level after another, for ever longer. A level drops out once it has nothing left. */
    private Task<?> fallback(Deque<Level> levels, int restarts) {
        if (levels.isEmpty() || attempt.best().isPresent()) {
            return Task.nothing();
        }
        Level level = levels.remove();
        long seed = problem.seed() + restarts;
        long expansions = FIRST_FALLBACK << Math.min(restarts, MOST_DOUBLINGS);
        Task<?> onLevel = search.withoutRestarts(level, tree -> BranchSearch.of(tree, seed));
        return Limits.atMost(expansions, attempt.meter(), Limits.untilGridTooLarge(attempt.meter(), onLevel))
                .thenDo(end -> {
                    if (end == Limits.End.FINISHED) {
                        return fallback(levels, restarts);
                    }
                    levels.add(level);
                    return fallback(levels, restarts + 1);
                });
    }
}
