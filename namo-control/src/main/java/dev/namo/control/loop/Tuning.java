package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.Planner;

/** All that a {@link Controller} is told but its problem. */
record Tuning(
        Planner planner,
        Budget budget,
        Budget slice,
        double margin,
        double noise,
        double delay,
        double handTime,
        int mostIncidents) {}
