package dev.namo.planners.auto;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.fallback.BranchSearch;
import dev.namo.planners.improve.Improver;
import dev.namo.planners.keyhole.internal.GraphConnect;
import dev.namo.planners.portfolio.GoalSearch;
import dev.namo.planners.portfolio.Portfolio;
import dev.namo.planners.portfolio.SlidingStart;
import dev.namo.planners.randomtree.internal.Sampling;
import dev.namo.planners.randomtree.internal.Trees;
import dev.namo.planners.rearrange.internal.TargetSearch;
import dev.namo.planners.rearrange.internal.TargetStages;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Stage;
import dev.namo.planners.search.Switches;
import dev.namo.planners.tasks.TaskSearch;
import dev.namo.planners.tiles.internal.TileStage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The stages of {@code auto} that suit a problem, in one {@link Portfolio}, and then the improver. */
public final class AutoSearch implements Planner {
    /** For those who change a plan so much, or so soon, that improving it would be in vain. */
    public static final Planner FIRST_PLAN = new AutoSearch(Switches.without(Stage.IMPROVER), false);

    /** The expansions that the fallback gets on its first level. Each later start gets twice as many. */
    private static final long FIRST_FALLBACK = 300_000;

    private final Switches switches;
    private final boolean improving;

    /**
     * The planner with some stages switched off.
     *
     * @param improving whether it spends its whole budget on a cheaper plan
     */
    public AutoSearch(Switches switches, boolean improving) {
        this.switches = switches;
        this.improving = improving;
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return start(problem, budget).finish();
    }

    @Override
    public Attempt start(Problem problem, Budget budget) {
        if (TaskSearch.isNeeded(problem)) {
            return TaskSearch.start(new AutoSearch(switches, false), improving ? this : null, problem, budget);
        }
        if (!problem.targets().isEmpty()) {
            TargetSearch.refuse(name(), problem);
        } else if (problem.robot().step().isPresent()) {
            TileStage.refuse(name(), problem);
        }
        if (improving || !NearestGoalsFirst.suits(problem)) {
            return new Attempt(name(), problem, budget, switches, this::search);
        }
        return new Attempt(name(), problem, budget, switches, attempt -> NearestGoalsFirst.of(attempt, allAtOnce())
                .then(isBest -> isBest ? Task.done(true) : search(attempt)));
    }

    /** This planner, without the shortcut for many goals. */
    private Planner allAtOnce() {
        return new Planner() {
            @Override
            public Outcome plan(Problem problem, Budget budget) {
                return start(problem, budget).finish();
            }

            @Override
            public Attempt start(Problem problem, Budget budget) {
                return new Attempt(AutoSearch.this.name(), problem, budget, switches, AutoSearch.this::search);
            }
        };
    }

    private Task<Boolean> search(Attempt attempt) {
        Problem problem = attempt.problem();
        if (!problem.targets().isEmpty()) {
            return TargetStages.of(attempt, improving);
        }
        if (problem.robot().step().isPresent()) {
            return attempt.as(Stage.TILES, () -> TileStage.of(attempt, improving));
        }
        GoalSearch search = new GoalSearch(attempt);
        Improver improver = new Improver(search, improving);
        search.add(Stage.KEYHOLES, search.on(Level.flat(problem, 0), tree -> keyholes(search, tree, improver)))
                .add(Stage.TILES, () -> TileStage.of(attempt, false))
                .add(Stage.FINER_GRIDS, () -> finerGrids(search))
                .add(Stage.FALLBACK, () -> fallback(search, Level.finer(problem), 0))
                .add(Stage.EXACT_FITS, () -> Trees.onRectangles(attempt, Sampling.DEFAULT))
                .add(Stage.SLIDING_START, SlidingStart.of(attempt, this::search));
        return attempt.as(Stage.KEYHOLES, search::run)
                .then(any -> attempt.best().isPresent() && switches.isOn(Stage.IMPROVER)
                        ? improver.run()
                        : Task.done(false));
    }

    private static Task<Boolean> keyholes(GoalSearch search, MoveTree<FreeFloor> tree, Improver improver) {
        if (GoalSearch.walk(tree)) {
            return Task.done(true);
        }
        GraphConnect graph = GraphConnect.withChains(tree);
        return graph.search().then(solved -> {
            if (solved || search.attempt().best().isPresent()) {
                improver.followsKeyholes(tree, graph.hasDoubts());
                return Task.done(true);
            }
            // If this grid has no way at all, that is worth a proof or a reason at once.
            return search.unlessWalledOff(Level.flat(tree.floor().problem(), 0), tree, same -> Task.done(false));
        });
    }

    private static Task<Boolean> finerGrids(GoalSearch search) {
        return Task.any(
                Level.finer(search.attempt().problem()).iterator(),
                level -> search.unlessWalledOff(
                        level, tree -> GraphConnect.withChains(tree).search()));
    }

    /** Starts the fallback on one level after another, for ever longer. A level drops out once it has nothing left. */
    private static Task<Boolean> fallback(GoalSearch search, List<Level> levels, int starts) {
        if (levels.isEmpty()) {
            return Task.done(false);
        }
        Attempt attempt = search.attempt();
        long seed = attempt.problem().seed() + starts;
        Task<Boolean> onLevel = Scheduler.orFalseIfTooLarge(
                attempt.meter(), search.once(levels.get(0), tree -> BranchSearch.of(tree, seed)));
        long expansions = FIRST_FALLBACK << Math.min(starts, 20);
        return Scheduler.atMost(expansions, attempt.meter(), onLevel.map(Optional::of), Optional.<Boolean>empty())
                .then(solved -> {
                    if (attempt.best().isPresent()) {
                        return Task.done(true);
                    }
                    List<Level> next = new ArrayList<>(levels.subList(1, levels.size()));
                    if (solved.isEmpty()) {
                        next.add(levels.get(0));
                    }
                    return fallback(search, next, solved.isEmpty() ? starts + 1 : starts);
                });
    }
}
