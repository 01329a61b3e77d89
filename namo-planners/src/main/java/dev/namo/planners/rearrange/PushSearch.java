package dev.namo.planners.rearrange;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.planners.rearrange.solve.JointSearch;
import dev.namo.planners.rearrange.solve.Stages;

/**
 * {@code push-search}: a best-first search over single pushes of any object, as Sokoban solvers make it. A push is one
 * stride in any hold of the action space, so it may be a pull too. The search drops dead positions and frozen objects,
 * and is guided by the cheapest assignment of objects to targets, which may be {@linkplain Problem#interchangeable
 * interchangeable}. It is from no one paper; the states are those of Ben-Shahar and Rivlin (1998), section IV.
 *
 * <p><b>Guarantee.</b> Resolution complete for problems that can be solved by moving one object at a time.
 *
 * <p><b>Cost.</b> Exponential in the objects. It gives up a resolution at which 20 million pushes are waiting.
 */
public final class PushSearch implements Planner {
    private final boolean optimal;
    private final boolean onTiles;

    /** The fast mode, which takes any plan. */
    public PushSearch() {
        this(false, false);
    }

    private PushSearch(boolean optimal, boolean onTiles) {
        this.optimal = optimal;
        this.onTiles = onTiles;
    }

    /** This planner, finding the fewest pushes at the first resolution that has a plan. */
    public PushSearch optimal() {
        return new PushSearch(true, onTiles);
    }

    /**
     * This planner, moving objects by whole tiles only, as the rules of a game may demand. By default tiles are just
     * the first resolution tried. It then refuses a problem unless square tiles fill its bounds, each large enough for
     * the robot, with every movable and target centred in one.
     */
    public PushSearch onTiles() {
        return new PushSearch(optimal, true);
    }

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return Stages.plan(
                name(), problem, budget, onTiles, stages -> stages.withSharedTargets(JointSearch.strategy(optimal))
                        .run(optimal));
    }

    @Override
    public String name() {
        return "push-search";
    }

    @Override
    public String toString() {
        return name();
    }
}
