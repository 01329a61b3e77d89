package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.api.Stats;
import dev.namo.planners.auto.AutoSearch;
import dev.namo.planners.keyhole.KeyholeGraphPlanner;
import dev.namo.planners.search.Switches;

/**
 * {@code auto}: goes from cheap to general within one budget, so that its user need not know what class a room is in.
 * It tries a plain path, and then the cheapest route in the keyhole graph. If that fails or takes long, finer grids,
 * whole tiles and a search over sequences of moves share the effort with it. A robot with a step is planned on tiles,
 * and targets by the rearrangement planners. {@link Stats#stage} names the stage that found the plan.
 *
 * <p>An improver then looks for a cheaper plan, with a few times the effort that the first one took. It is left out
 * where there is little to gain, as for an easy trip without prices.
 *
 * <p><b>Guarantee.</b> That of the random tree, except that it gives up once no stage finds anything new. In LP1 its
 * plan is at least as good as that of {@link KeyholeGraphPlanner}, unless that takes so long that another stage
 * finishes first. It proves a goal unreachable that is cut off or covered, for the robot's inscribed disc, by what
 * cannot be moved.
 *
 * <p><b>Cost.</b> One Manip-Search for each object moved when nothing fails. Without a solution it may run until its
 * budget ends.
 */
public final class AutoPlanner implements Planner {
    private final AutoSearch search;

    AutoPlanner(boolean improving) {
        this.search = new AutoSearch(Switches.ALL_ON, improving);
    }

    /**
     * This planner, going on after its first plan to spend the rest of its budget on better ones. When the budget ends
     * it returns the best so far. It stops early only if nothing has to move, or nothing is left to try.
     */
    public AutoPlanner improving() {
        return new AutoPlanner(true);
    }

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return search.plan(problem, budget);
    }

    @Override
    public Search start(Problem problem, Budget budget) {
        return search.start(problem, budget);
    }

    @Override
    public String name() {
        return search.name();
    }

    @Override
    public String toString() {
        return name();
    }
}
