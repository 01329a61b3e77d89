package dev.namo.planners.rearrange;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.planners.rearrange.internal.LinearSearch;
import dev.namo.planners.rearrange.internal.MotionResolution;
import dev.namo.planners.rearrange.internal.TargetSearch;
import dev.namo.planners.rearrange.internal.Targets;
import dev.namo.planners.rearrange.internal.Workers;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Setting;
import dev.namo.planners.tasks.TaskSearch;
import java.util.List;
import java.util.concurrent.Executor;

/**
 * {@code lplan}: LPLAN (Ben-Shahar and Rivlin, <i>Practical Pushing Planning for Rearrangement Tasks</i>, 1998, section
 * VI). Each object goes to its target in one go, in an order that the {@link PrecedenceGraphs} allow, nearest object
 * first. Every last contact that leaves the robot in another component is tried. Objects without a target never move.
 * Interchangeable targets are first dealt out by distance. On whole tiles, the order is then changed where that
 * shortens the walks.
 *
 * <p><b>Guarantee.</b> Resolution complete for linear problems.
 *
 * <p><b>Cost.</b> Two searches of one object's moves for each object, and one for each pair that interacts, if it need
 * not backtrack. At worst it visits each subset of the objects once for each component.
 */
public final class LPlan implements Planner {
    private final LinearSearch.Options options;
    private final boolean onTiles;

    /** The planner that takes the first order that works. */
    public LPlan() {
        this(LinearSearch.Options.PLAIN, false);
    }

    private LPlan(LinearSearch.Options options, boolean onTiles) {
        this.options = options;
        this.onTiles = onTiles;
    }

    /**
     * This planner, searching the whole reduced permutation net for the order whose motions cost least, at the first
     * resolution that has a plan. If the budget ends first, the outcome is the best plan so far.
     */
    public LPlan cheapestOrder() {
        return new LPlan(new LinearSearch.Options(options.guided(), true, options.workers()), onTiles);
    }

    /** This planner without precedence graphs, to measure what they save. */
    public LPlan withoutPrecedence() {
        return new LPlan(new LinearSearch.Options(false, options.cheapest(), options.workers()), onTiles);
    }

    /** This planner, testing pairs of objects in parallel. The plan stays the same. */
    public LPlan withExecutor(Executor executor) {
        return new LPlan(new LinearSearch.Options(options.guided(), options.cheapest(), Workers.on(executor)), onTiles);
    }

    /** This planner, keeping {@linkplain PushSearch#onTiles to whole tiles}. */
    public LPlan onTiles() {
        return new LPlan(options, true);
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
        return new Attempt(name(), problem, budget, attempt -> new TargetSearch(attempt, options.cheapest())
                .add(resolutions, Targets.dealt(problem, attempt.meter()), space -> LinearSearch.of(space, options))
                .run());
    }

    @Override
    public String name() {
        return "lplan";
    }

    @Override
    public String toString() {
        return name();
    }
}
