package dev.namo.planners.field;

import dev.namo.api.Point;
import dev.namo.api.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a field of costs is wanted for.
 *
 * @param inwards whether it is of the ways to the problem's goal, rather than of those from its start
 * @param limit the greatest cost of interest, or infinity
 * @param places the only places of interest, or null for all */
public record FieldRequest(
        Problem problem,
        boolean inwards,
        double limit,
        @Nullable List<Point> places) {
    /** The ways from the start to some places. */
    public static FieldRequest toPlaces(Problem problem, List<Point> places) {
        return new FieldRequest(problem, false, Double.POSITIVE_INFINITY, places);
    }

    /** The ways from the start, up to a cost. */
    public static FieldRequest within(Problem problem, double limit) {
        return new FieldRequest(problem, false, limit, null);
    }

    /** The ways to the goal, up to a cost. */
    public static FieldRequest toward(Problem problem, double limit) {
        return new FieldRequest(problem, true, limit, null);
    }

    /** Where the field spreads from. */
    public Point source() {
        return inwards
                ? problem.goal().orElseThrow().position()
                : problem.start().position();
    }
}
