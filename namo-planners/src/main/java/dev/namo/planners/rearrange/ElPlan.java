package dev.namo.planners.rearrange;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.planners.rearrange.internal.MotionResolution;
import dev.namo.planners.rearrange.internal.PerturbingSearch;
import dev.namo.planners.rearrange.internal.TargetSearch;
import dev.namo.planners.rearrange.internal.Targets;
import dev.namo.planners.rearrange.internal.Workers;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Setting;
import dev.namo.planners.tasks.TaskSearch;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * {@code elplan}: ELPLAN (Ben-Shahar and Rivlin, 1998, section VII). Objects that stand in the way, with a target or
 * without, are first moved aside by at most ε, and then {@link LPlan} runs. Unlike the paper's, it backtracks over
 * which objects to perturb and where to.
 *
 * <p><b>Guarantee.</b> Resolution complete for ε-linear problems in which no perturbation is a trap point.
 *
 * <p><b>Cost.</b> One row and column of the precedence graphs for each placement that it considers. Backtracking is
 * exponential in the objects perturbed.
 */
public final class ElPlan implements Planner {
    private final OptionalDouble epsilon;
    private final @Nullable Workers workers;
    private final boolean onTiles;

    /** The planner with the paper's ε, which is three of the robot's diameters. */
    public ElPlan() {
        this(OptionalDouble.empty(), null, false);
    }

    private ElPlan(OptionalDouble epsilon, @Nullable Workers workers, boolean onTiles) {
        this.epsilon = epsilon;
        this.workers = workers;
        this.onTiles = onTiles;
    }

    /** This planner with another ε: how far, in metres, a perturbation may take an object. It may be infinite. */
    public ElPlan withEpsilon(double metres) {
        return new ElPlan(epsilon(metres), workers, onTiles);
    }

    static OptionalDouble epsilon(double metres) {
        if (!(metres >= 0)) {
            throw new IllegalArgumentException("epsilon must be zero or more, but is " + metres);
        }
        return OptionalDouble.of(metres);
    }

    /** This planner, testing the first graph's pairs of objects in parallel. The plan stays the same. */
    public ElPlan withExecutor(Executor value) {
        return new ElPlan(epsilon, Workers.on(value), onTiles);
    }

    /** This planner, keeping {@linkplain PushSearch#onTiles to whole tiles}. */
    public ElPlan onTiles() {
        return new ElPlan(epsilon, workers, true);
    }

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return attempt(problem, budget).finish();
    }

    @Override
    public Search start(Problem problem, Budget budget) {
        return attempt(problem, budget);
    }

    private Attempt attempt(Problem problem, Budget budget) {
        if (TaskSearch.isNeeded(problem)) {
            Setting.VIA.refuseIn(name(), problem);
            return TaskSearch.start(this, problem, budget);
        }
        TargetSearch.refuse(name(), problem, Setting.CHAIN);
        List<MotionResolution> resolutions = MotionResolution.of(problem, onTiles);
        return new Attempt(name(), problem, budget, attempt -> new TargetSearch(attempt, false)
                .add(
                        resolutions,
                        Targets.dealt(problem, attempt.meter()),
                        space -> PerturbingSearch.of(space, epsilon, workers))
                .run());
    }

    @Override
    public String name() {
        return "elplan";
    }

    @Override
    public String toString() {
        return name();
    }
}
