package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.planners.connect.ConnectFs;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Ladder;

/** {@code auto}: the lightest of the routes with the fewest objects in the keyhole graph. */
public final class AutoPlanner implements Planner {
    AutoPlanner() {}

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return Attempt.run(
                toString(),
                problem,
                budget,
                attempt -> Ladder.climb(attempt, tree -> new ConnectFs(tree, false).search()));
    }

    @Override
    public String toString() {
        return "auto";
    }
}
