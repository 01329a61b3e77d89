package dev.namo.planners.keyhole;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.planners.connect.ConnectFs;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Ladder;

/**
 * {@code keyhole-graph}: GraphConnect (Stilman and Kuffner, <i>Navigation Among Movable Obstacles: Real-Time Reasoning
 * in Complex Environments</i>, 2005, section 6.2) in its later form ConnectFS (Stilman, <i>Autonomous Manipulation of
 * Movable Obstacles</i>, 8.2.5.3).
 *
 * <p><b>Guarantee.</b> Resolution complete for LP1, the problems in which each keyhole is opened by moving one object,
 * whatever was done at the keyholes before. Among such plans, at the first resolution that has one, it moves the fewest
 * objects, and then does the least work that the least-work motions at each keyhole add up to.
 *
 * <p><b>Cost.</b> One Manip-Search, and one search of the {@link KeyholeGraph}, for each keyhole on any route with the
 * fewest objects.
 */
public final class KeyholeGraphPlanner implements Planner {
    /** The planner. It has no settings. */
    public KeyholeGraphPlanner() {}

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return Attempt.run(
                name(), problem, budget, attempt -> Ladder.climb(attempt, tree -> new ConnectFs(tree, true).search()));
    }

    @Override
    public String name() {
        return "keyhole-graph";
    }

    @Override
    public String toString() {
        return name();
    }
}
