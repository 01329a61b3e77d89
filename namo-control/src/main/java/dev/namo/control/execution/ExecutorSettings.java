package dev.namo.control.execution;

import dev.namo.api.Budget;
import dev.namo.api.Planner;

/** All that a {@link PlanExecutor} is told. */
record ExecutorSettings(
        Planner planner, Budget budget, double margin, int measurements, int mostReplans, double handHeight) {
    /** How far from the truth a belief may be. The margin is meant to be about four times that. */
    double error() {
        return margin / 4;
    }
}
