package dev.namo.planners.rearrange;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.planners.rearrange.internal.Analysis;
import dev.namo.planners.rearrange.internal.JointCosts;
import dev.namo.planners.rearrange.internal.MotionResolution;
import dev.namo.planners.rearrange.internal.TargetSearch;
import dev.namo.planners.rearrange.internal.Targets;
import dev.namo.planners.rearrange.internal.Workspace;
import dev.namo.planners.search.Attempt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The cost of the cheapest way to the targets from each configuration, propagated backward from them. One map answers
 * many starts: the first maps all that it can lead to, and a later one only what is new. So unlike a planner it
 * changes, and one thread uses it at a time. {@link BasicPlanner#costMap} makes one.
 */
public final class CostMap {
    private final String planner;
    private final Problem problem;
    private final boolean onTiles;
    /** Gives a problem the planner's cost and its limit on the objects pushed at once. */
    private final UnaryOperator<Problem> priced;

    private final Map<MotionResolution, JointCosts> maps = new HashMap<>();

    CostMap(String planner, Problem problem, boolean onTiles, UnaryOperator<Problem> priced) {
        this.planner = planner;
        this.problem = problem;
        this.onTiles = onTiles;
        this.priced = priced;
    }

    /**
     * The cheapest plan from a start.
     *
     * @param world the problem's world, with its movables at any poses
     */
    public Outcome plan(World world, Pose robot, Budget budget) {
        return attempt(from(world, robot), budget).finish();
    }

    Attempt attempt(Problem start, Budget budget) {
        List<MotionResolution> resolutions = MotionResolution.of(start, onTiles);
        return new Attempt(planner, start, budget, attempt -> new TargetSearch(attempt, true)
                .add(1, resolutions, priced.apply(start), Targets.shared(start), space -> at(space.resolution())
                        .restore(space))
                .run());
    }

    /**
     * The cost from a start at the first resolution that has a way, or infinity if it is a trap point at all of them.
     *
     * @param world the problem's world, with its movables at any poses
     * @throws BudgetExhaustedException if the budget ends first
     */
    public double cost(World world, Pose robot, Budget budget) {
        Problem start = from(world, robot);
        return Analysis.within(planner, start, budget, attempt -> {
            for (MotionResolution resolution : MotionResolution.of(start, onTiles)) {
                Workspace space = Workspace.of(attempt, priced.apply(start), resolution, Targets.shared(start))
                        .run();
                if (!at(resolution).map(space).run()) {
                    throw Analysis.tooLarge(planner);
                }
                if (at(resolution).costOfStart(space) < Double.POSITIVE_INFINITY) {
                    return at(resolution).costOfStart(space);
                }
            }
            return Double.POSITIVE_INFINITY;
        });
    }

    private JointCosts at(MotionResolution resolution) {
        return maps.computeIfAbsent(resolution, unused -> new JointCosts());
    }

    private Problem from(World world, Pose robot) {
        if (!world.fixed().equals(problem.world().fixed()) || !unplaced(world).equals(unplaced(problem.world()))) {
            throw new IllegalArgumentException(
                    "a cost map serves the world that it was made for, with its loose movables at any poses");
        }
        return problem.toBuilder().world(world).from(robot).build();
    }

    private static List<Obstacle> unplaced(World world) {
        return world.movables().stream()
                .map(it -> it.at(it.isStuck() ? it.pose() : Pose.ORIGIN))
                .toList();
    }
}
