package dev.namo.control.routing;

import dev.namo.api.Budget;
import dev.namo.api.Planner;

/**
 * How the controller plans.
 *
 * @param budget the budget of one search, over all its slices
 * @param slice how much one call of the controller may search
 * @param margin the gap that is kept for error, in metres
 * @param noise the standard deviation of each measured coordinate
 */
public record SearchSettings(Planner planner, Budget budget, Budget slice, double margin, double noise) {
    /** The same settings with another budget. */
    SearchSettings withBudget(Budget other) {
        return new SearchSettings(planner, other, slice, margin, noise);
    }
}
