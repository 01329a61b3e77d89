package dev.namo.planners.rearrange;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.planners.rearrange.solve.PerturbingSearch;
import dev.namo.planners.rearrange.solve.Stages;
import java.util.Objects;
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
    private final @Nullable Executor executor;
    private final boolean onTiles;

    /** The planner with the paper's ε, which is three of the robot's diameters. */
    public ElPlan() {
        this(OptionalDouble.empty(), null, false);
    }

    private ElPlan(OptionalDouble epsilon, @Nullable Executor executor, boolean onTiles) {
        this.epsilon = epsilon;
        this.executor = executor;
        this.onTiles = onTiles;
    }

    /** This planner with another ε: how far, in metres, a perturbation may take an object. It may be infinite. */
    public ElPlan withEpsilon(double metres) {
        return new ElPlan(epsilon(metres), executor, onTiles);
    }

    static OptionalDouble epsilon(double metres) {
        if (!(metres >= 0)) {
            throw new IllegalArgumentException("epsilon must be zero or more, but is " + metres);
        }
        return OptionalDouble.of(metres);
    }

    /** This planner, testing the first graph's pairs of objects in parallel. The plan stays the same. */
    public ElPlan withExecutor(Executor value) {
        return new ElPlan(epsilon, Objects.requireNonNull(value, "executor"), onTiles);
    }

    /** This planner, keeping {@linkplain PushSearch#onTiles to whole tiles}. */
    public ElPlan onTiles() {
        return new ElPlan(epsilon, executor, true);
    }

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return Stages.plan(name(), problem, budget, onTiles, stages -> stages.withDealtTargets(
                        PerturbingSearch.strategy(epsilon, executor), PerturbingSearch.WEIGHT)
                .run(false));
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
