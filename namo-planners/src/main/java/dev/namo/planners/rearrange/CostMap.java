package dev.namo.planners.rearrange;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.planners.rearrange.solve.Analysis;
import dev.namo.planners.rearrange.solve.JointCosts;
import dev.namo.planners.rearrange.solve.Stages;
import dev.namo.planners.rearrange.solve.Strategy;
import dev.namo.planners.rearrange.space.Rung;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Targets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The cost of the cheapest way to the targets from each configuration, propagated backward from them. One map answers
 * many starts: the first maps all that it can lead to, and a later one only what is new. So unlike a planner it
 * changes, and one thread uses it at a time. {@link BasicPlanner#costMap} makes one.
 */
public final class CostMap {
    private final String planner;
    private final Problem problem;
    private final boolean onTiles;
    private final Supplier<JointCosts> empty;
    private final Map<Rung, JointCosts> maps = new HashMap<>();

    CostMap(String planner, Problem problem, boolean onTiles, Supplier<JointCosts> empty) {
        this.planner = planner;
        this.problem = problem;
        this.onTiles = onTiles;
        this.empty = empty;
    }

    /**
     * The cheapest plan from a start.
     *
     * @param world the problem's world, with its movables at any poses
     */
    public Outcome plan(World world, Pose robot, Budget budget) {
        Strategy restore = (space, accept, notes) -> at(space.rung()).restore(space, accept);
        return Stages.plan(planner, from(world, robot), budget, onTiles, stages -> stages.withSharedTargets(restore)
                .run(true));
    }

    /**
     * The cost from a start at the first resolution that has a way, or infinity if it is a trap point at all of them.
     *
     * @param world the problem's world, with its movables at any poses
     * @throws BudgetExhaustedException if the budget ends first
     */
    public double cost(World world, Pose robot, Budget budget) {
        Problem start = from(world, robot);
        return Analysis.guarded(planner, start, budget, meter -> {
            Targets targets = Targets.shared(start);
            return Rung.of(start, onTiles).stream()
                    .filter(rung -> targets.stuckAstray().isEmpty())
                    .map(rung -> at(rung).costOfStart(new Space(start, rung, targets, meter)))
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY);
        });
    }

    private JointCosts at(Rung rung) {
        return maps.computeIfAbsent(rung, unused -> empty.get());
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
