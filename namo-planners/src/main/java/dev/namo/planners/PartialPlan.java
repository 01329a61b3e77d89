package dev.namo.planners;

import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import java.util.Locale;

/**
 * Steps that take the robot as near to its goal as it can get. They keep every rule but that of arriving. This is no
 * {@link Outcome}, so it cannot be taken for a solution. {@link Planners#partial} makes it.
 *
 * @param plan the steps, of which there may be none
 * @param remaining the straight distance from their end to the nearest goal, less its tolerance; 0 if the robot has no
 * goal
 */
public record PartialPlan(Plan plan, double remaining) {
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "partial: %s, and %.2f m short", plan, remaining);
    }
}
