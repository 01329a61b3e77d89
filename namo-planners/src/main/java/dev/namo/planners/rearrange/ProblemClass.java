package dev.namo.planners.rearrange;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Problem;
import dev.namo.planners.rearrange.internal.Analysis;
import dev.namo.planners.rearrange.internal.LinearSearch;
import dev.namo.planners.rearrange.internal.PerturbingSearch;
import java.util.OptionalDouble;

/**
 * The classes of rearrangement problems (Ben-Shahar and Rivlin, 1998, section V), each within the next. A problem is
 * classified by search, at the resolution of its {@link PrecedenceGraphs}. Showing that it is flat takes every subset
 * of its objects, and showing that it is in no class takes every perturbation, so give a budget.
 */
public enum ProblemClass {
    /** The objects can go to their targets one by one in any order. */
    FLAT,
    /** They can in some order. */
    LINEAR,
    /** They can after some have been moved aside by at most ε. */
    EPSILON_LINEAR,
    /** None of these. The problem may still have a solution. */
    NONE;

    /**
     * The narrowest class of a problem with targets, for the paper's ε of three robot diameters.
     *
     * @throws BudgetExhaustedException if the budget ends first
     */
    public static ProblemClass of(Problem problem, Budget budget) {
        return classify(problem, OptionalDouble.empty(), budget);
    }

    /** As {@link #of(Problem, Budget)}, for an ε in metres. */
    public static ProblemClass of(Problem problem, double epsilon, Budget budget) {
        return classify(problem, ElPlan.epsilon(epsilon), budget);
    }

    private static ProblemClass classify(Problem problem, OptionalDouble epsilon, Budget budget) {
        return Analysis.answer("the classifier", problem, budget, analysis -> {
            if (analysis.isSolvedBy(space -> LinearSearch.of(space, LinearSearch.Options.PLAIN))) {
                return analysis.isFlat() ? FLAT : LINEAR;
            }
            return analysis.isSolvedBy(space -> PerturbingSearch.of(space, epsilon, null)) ? EPSILON_LINEAR : NONE;
        });
    }
}
