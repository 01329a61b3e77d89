package dev.namo.planners.randomtree;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.search.Task;
import dev.namo.planners.portfolio.GoalSearch;
import dev.namo.planners.randomtree.internal.Sampling;
import dev.namo.planners.randomtree.internal.Trees;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.Setting;
import java.util.List;

/**
 * {@code random-tree}: the decoupled random tree (van den Berg, Stilman, Kuffner, Lin and Manocha, <i>Path Planning
 * among Movable Obstacles: a Probabilistically Complete Approach</i>, 2008). It moves obstacles at random, and tracks
 * only the component that the robot is in. The robot's own motions are recovered afterwards, and the plan is shortened.
 *
 * <p>Upright rectangles are searched on the paper's exact rectangular map, in which a box may fit a slot exactly. That
 * needs a holonomic robot, {@code grasp}, {@code slide} or a push with the default spacing, no occupancy map, no rule
 * on handling or placement, and at most 1,000 obstacles. A disc counts there as the square around it. All other
 * problems are searched on the grid.
 *
 * <p>Fifteen iterations in sixteen try short moves at the edge of the floor that has been reached. The rest sample
 * uniformly, which keeps the search complete.
 *
 * <p><b>Guarantee.</b> Probabilistically complete for any class of problem: on the rectangular map among motions along
 * the axes, and on the grid at its finest resolution. It promises nothing about the objects moved or the work, so
 * it refuses prices.
 *
 * <p><b>Cost.</b> Exponential in the number of moves that depend on each other. A move costs time quadratic in the
 * number of obstacles on the rectangular map. Without a solution it runs until its budget ends, unless walls cut the
 * goal off.
 */
public final class RandomTree implements Planner {
    /** The expansions that the coarsest grid has to itself. Each finer one waits three times as long. */
    private static final int HEAD_START = 100_000;

    private final Sampling sampling;

    /** The planner with goal-directed sampling, and three moves to a uniform expansion. */
    public RandomTree() {
        this(Sampling.DEFAULT);
    }

    private RandomTree(Sampling sampling) {
        this.sampling = sampling;
    }

    /** This planner with another K: the number of random moves between two states that a uniform expansion keeps. */
    public RandomTree withMovesPerExpansion(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the moves per expansion must be at least 1, but are " + count);
        }
        return new RandomTree(new Sampling(count, sampling.goalDirected()));
    }

    /**
     * This planner with the paper's sampling alone, in which every state and every manipulable obstacle is as likely.
     */
    public RandomTree withUniformSampling() {
        return new RandomTree(new Sampling(sampling.moves(), false));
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
        Setting.refuse(name(), problem, Setting.TARGETS, Setting.STEP, Setting.OBJECTIVE);
        return new Attempt(name(), problem, budget, attempt -> {
            List<Level> levels = Level.all(problem);
            GoalSearch search = new GoalSearch(attempt)
                    .add(
                            1,
                            0,
                            levels.get(0),
                            tree -> GoalSearch.walk(tree) ? Task.nothing() : tree.finish(tree.root()));
            search.add(3, HEAD_START / 10.0, Task.later(() -> Trees.onRectangles(attempt, sampling)));
            for (int index = 0; index < levels.size(); index++) {
                search.add(
                        1,
                        HEAD_START * PortableMath.pow(3, index - 1),
                        levels.get(index),
                        tree -> Trees.onGrid(tree, sampling));
            }
            return search.run();
        });
    }

    @Override
    public String name() {
        return "random-tree";
    }

    @Override
    public String toString() {
        return name();
    }
}
