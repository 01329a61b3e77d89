package dev.namo.control.execution;

import dev.namo.api.Budget;
import dev.namo.api.Planner;

/** All that a {@link PlanExecutor} is told. */
record Settings(Planner planner, Budget budget, double margin, int frames, int mostReplans, double handHeight) {}
