package dev.namo.planners.auto;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.geometry.search.Task;
import dev.namo.planners.portfolio.Portfolio;
import dev.namo.planners.rearrange.internal.TargetSearch;
import dev.namo.planners.rearrange.internal.TargetStages;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Stage;
import dev.namo.planners.search.Switches;
import dev.namo.planners.tasks.TaskSearch;
import dev.namo.planners.tiles.internal.TileStage;

/** The stages of {@code auto} that suit a problem, in one {@link Portfolio}, and then the improver. */
public final class AutoSearch implements Planner {
    /** For those who change a plan so much, or so soon, that improving it would be in vain. */
    public static final Planner FIRST_PLAN = new AutoSearch(Switches.without(Stage.IMPROVER), false);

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
        return new Attempt(name(), problem, budget, switches, this::searchNearestGoalsFirst);
    }

    private Task<?> searchNearestGoalsFirst(Attempt attempt) {
        return NearestGoalsFirst.of(attempt, allAtOnce())
                .thenDo(result -> result == NearestGoalsFirst.Result.BEST_FOUND ? Task.nothing() : search(attempt));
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

    private Task<?> search(Attempt attempt) {
        Problem problem = attempt.problem();
        if (!problem.targets().isEmpty()) {
            return TargetStages.of(attempt, improving);
        }
        if (problem.robot().step().isPresent()) {
            return attempt.as(Stage.TILES, Task.later(() -> TileStage.of(attempt, improving)));
        }
        return new TripStages(attempt).run(this::search, improving);
    }
}
