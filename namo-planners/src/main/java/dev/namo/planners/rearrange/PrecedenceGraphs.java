package dev.namo.planners.rearrange;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.planners.rearrange.internal.Analysis;
import dev.namo.planners.rearrange.internal.Digraph;
import dev.namo.planners.rearrange.internal.Workers;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The precedence graphs of a problem with targets (Ben-Shahar and Rivlin, 1998, sections VI-B and VII-A). An edge comes
 * from freezing one object and finding no way for another to its target, so it holds at the resolution of that search.
 * An object that need not move has its goal where it stands. Pairs that cannot interact are not searched.
 */
public final class PrecedenceGraphs {
    private final PrecedenceGraph initial;
    private final PrecedenceGraph goal;
    private final PrecedenceGraph maximal;
    private final double step;

    private PrecedenceGraphs(World world, List<Digraph> graphs, double step) {
        this.initial = new PrecedenceGraph(world, graphs.get(0));
        this.goal = new PrecedenceGraph(world, graphs.get(1));
        this.maximal = new PrecedenceGraph(world, graphs.get(0).union(graphs.get(1)));
        this.step = step;
    }

    /**
     * The graphs of a problem.
     *
     * @throws BudgetExhaustedException if the budget ends first
     */
    public static PrecedenceGraphs of(Problem problem, Budget budget) {
        return build(problem, budget, null);
    }

    /** As {@link #of(Problem, Budget)}, testing pairs in parallel. */
    public static PrecedenceGraphs of(Problem problem, Budget budget, Executor executor) {
        return build(problem, budget, Workers.on(executor));
    }

    private static PrecedenceGraphs build(Problem problem, Budget budget, @Nullable Workers workers) {
        return Analysis.answer(
                "a precedence graph",
                problem,
                budget,
                analysis -> new PrecedenceGraphs(problem.world(), analysis.graphs(workers), analysis.step()));
    }

    /** The edges from each object to those that it blocks where it starts. */
    public PrecedenceGraph initial() {
        return initial;
    }

    /** The edges to each object from those that it would block at its target. */
    public PrecedenceGraph goal() {
        return goal;
    }

    /** The edges of both. */
    public PrecedenceGraph maximal() {
        return maximal;
    }

    /** The resolution: the {@code step} in metres that the action space was asked for, such as one tile. */
    public double step() {
        return step;
    }

    @Override
    public String toString() {
        return "initial " + initial + ", goal " + goal;
    }
}
