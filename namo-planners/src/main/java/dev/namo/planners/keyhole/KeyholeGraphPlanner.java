package dev.namo.planners.keyhole;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.planners.keyhole.internal.ConnectFs;
import dev.namo.planners.keyhole.internal.KeyholeStages;
import dev.namo.planners.portfolio.GoalSearch;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Setting;
import dev.namo.planners.tasks.TaskSearch;

/**
 * {@code keyhole-graph}: GraphConnect (Stilman and Kuffner, <i>Navigation Among Movable Obstacles: Real-Time Reasoning
 * in Complex Environments</i>, 2005, section 6.2) in its later form ConnectFS (Stilman, <i>Autonomous Manipulation of
 * Movable Obstacles</i>, 8.2.5.3).
 *
 * <p><b>Guarantee.</b> Resolution complete for LP1: the problems in which each keyhole on some route is opened by
 * moving one object, in any number of holds, whatever was done at the keyholes before. At the first resolution that has
 * such a plan, it takes the route that is cheapest when each keyhole is opened in its own cheapest way. Without prices
 * that is the one with the fewest objects, and of those with the least work. With prices, routes are compared by an
 * estimate of their length, and the closest by their true cost.
 *
 * <p><b>Cost.</b> One Manip-Search for each keyhole on a route that might be the cheapest, and one search of the
 * floor's regions for each such route. Where a placement must be taken back, it is exponential in the keyholes at
 * worst.
 */
public final class KeyholeGraphPlanner implements Planner {
    /** The planner. It has no settings. */
    public KeyholeGraphPlanner() {}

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
            Setting.TARGETS.refuseIn(name(), problem);
            return TaskSearch.start(this, problem, budget);
        }
        Setting.refuse(name(), problem, Setting.TARGETS, Setting.STEP);
        return new Attempt(name(), problem, budget, attempt -> {
            GoalSearch search = new GoalSearch(attempt);
            KeyholeStages.addCheapestFirst(search, ConnectFs.Mode.FEWEST_OBJECTS);
            return search.run();
        });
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
