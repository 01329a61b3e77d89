package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamProblem;
import dev.namo.planners.Planners;
import dev.namo.planners.team.TeamPlanner;
import java.util.Locale;
import java.util.Set;

/**
 * What the default planner made of one problem of the corpus.
 *
 * @param objects how many the plan moves, if the fewest are the aim; else 0
 * @param cost the plan's price; without prices, its work plus its length; for a team, its flowtime; 0 without a plan
 */
record CorpusResult(Status status, int objects, double cost, long expansions) {
    static final Budget BUDGET = Budget.ofExpansions(150_000);

    static CorpusResult of(Problem problem) {
        Outcome outcome = Planners.auto().plan(problem, BUDGET);
        long expansions = outcome.stats().expansions();
        if (!outcome.isSolved()) {
            return new CorpusResult(outcome.status(), 0, 0, expansions);
        }
        Plan plan = outcome.orElseThrow();
        if (problem.prices().isPresent()) {
            return new CorpusResult(Status.SOLVED, 0, problem.costs().of(plan), expansions);
        }
        return new CorpusResult(
                Status.SOLVED, Set.copyOf(plan.movedObjects()).size(), plan.work() + plan.length(), expansions);
    }

    static CorpusResult of(TeamProblem team) {
        TeamOutcome outcome = new TeamPlanner().plan(team, BUDGET);
        double flowtime = outcome.isSolved() ? outcome.orElseThrow().flowtime() : 0;
        return new CorpusResult(outcome.status(), 0, flowtime, outcome.stats().expansions());
    }

    boolean isSolved() {
        return status == Status.SOLVED;
    }

    @Override
    public String toString() {
        String moved = objects == 0 ? "" : " moving " + objects;
        String plan = isSolved() ? String.format(Locale.ROOT, "%s for %.2f", moved, cost) : "";
        return status + plan + " in " + expansions + " expansions";
    }
}
