package dev.namo.planners.search;

import dev.namo.api.Plan;
import java.util.Comparator;

/** Which of two plans is better. */
public final class PlanOrder {
    /** The fewest objects, then the least work, then the shortest walk. Rounding decides nothing. */
    public static final Comparator<Plan> BEST_FIRST = Comparator.<Plan>comparingInt(
                    plan -> plan.movedObjects().size())
            .thenComparingLong(plan -> Math.round(plan.work() * 1e6))
            .thenComparingDouble(Plan::walked);

    private PlanOrder() {}
}
