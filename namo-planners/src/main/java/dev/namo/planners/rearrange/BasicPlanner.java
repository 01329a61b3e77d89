package dev.namo.planners.rearrange;

import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Search;
import dev.namo.planners.rearrange.internal.TargetSearch;
import dev.namo.planners.search.Setting;
import java.util.Objects;

/**
 * The basic planner (Ben-Shahar and Rivlin, 1998, section IV): a {@link CostMap} of the joint space of all objects and
 * the robot's component, and a path restored from it. Under {@link Contact#PUSH}, one object may push another that is
 * within the robot's reach of it.
 *
 * <p><b>Guarantee.</b> Resolution complete, and the cheapest plan at the first resolution that has one. Walking is
 * free.
 *
 * <p><b>Cost.</b> Time and memory are exponential in the objects. It suits two or three.
 */
public final class BasicPlanner implements Planner {
    private final MoveCost cost;
    private final int atOnce;
    private final boolean onTiles;

    /** The planner with the usual cost, and no limit on the objects pushed at once. */
    public BasicPlanner() {
        this(MoveCost.USUAL, Integer.MAX_VALUE, false);
    }

    private BasicPlanner(MoveCost cost, int atOnce, boolean onTiles) {
        this.cost = cost;
        this.atOnce = atOnce;
        this.onTiles = onTiles;
    }

    /** This planner with another cost, such as one that knows where the floor is rough. */
    public BasicPlanner withCost(MoveCost value) {
        return new BasicPlanner(Objects.requireNonNull(value, "cost"), atOnce, onTiles);
    }

    /**
     * This planner, pushing at most this many objects at once.
     *
     * @deprecated Use {@link Robot#withChain}, which every planner and the validator honour.
     */
    @Deprecated
    public BasicPlanner withObjectsAtOnce(int most) {
        if (most < 1) {
            throw new IllegalArgumentException("objects at once must be at least 1, but are " + most);
        }
        return new BasicPlanner(cost, most, onTiles);
    }

    /** This planner, keeping {@linkplain PushSearch#onTiles to whole tiles}. */
    public BasicPlanner onTiles() {
        return new BasicPlanner(cost, atOnce, true);
    }

    /** An empty cost map for a problem's walls, objects, robot and targets. It fills as it is asked about starts. */
    public CostMap costMap(Problem problem) {
        TargetSearch.refuse(name(), problem, Setting.STEP);
        TargetSearch.refuseObjective(name(), problem, "only its own cost of moves");
        Robot robot = problem.robot();
        Robot shoving = robot.withChain(Math.min(atOnce, robot.chain().orElse(atOnce)));
        return new CostMap(name(), problem, onTiles, start -> start.toBuilder()
                .robot(shoving)
                .objective(new MoveCostObjective(cost))
                .build());
    }

    @Override
    public Search start(Problem problem, Budget budget) {
        return costMap(problem).attempt(problem, budget);
    }

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return costMap(problem).plan(problem.world(), problem.start(), budget);
    }

    @Override
    public String name() {
        return "basic";
    }

    @Override
    public String toString() {
        return name();
    }
}
