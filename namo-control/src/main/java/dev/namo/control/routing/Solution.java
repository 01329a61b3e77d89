package dev.namo.control.routing;

import dev.namo.api.Plan;
import dev.namo.api.Problem;

/** A plan, and the problem that it solves. */
record Solution(Problem problem, Plan plan) {
    /** What the plan costs, in metres of driving. */
    double metres() {
        return Margins.metres(problem, plan.steps());
    }
}
