package dev.namo.geometry.collision;

import dev.namo.api.Costs;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import java.util.List;

/** Says where a problem's terrain and doors make no difference, so that the shortest way is also the cheapest. */
public final class PlainGround {
    private static final double ROUNDING = 1e-9;

    private PlainGround() {}

    /** Whether a straight move is known to cost what it would anywhere on a floor without terrain and doors. */
    public static boolean isUnder(Problem problem, Pose from, Pose to) {
        Costs costs = problem.costs();
        if (costs.isUniform() || !problem.objective().isUniform()) {
            return costs.isUniform();
        }
        double plain = costs.metre() * from.distanceTo(to) + problem.objective().drive(problem.robot(), from, to);
        return costs.travel(from, to) <= plain * (1 + ROUNDING);
    }

    /** The same for a way from a pose through some others. */
    public static boolean isUnder(Problem problem, Pose from, List<Pose> way) {
        if (problem.costs().isUniform()) {
            return true;
        }
        Pose here = from;
        for (Pose next : way) {
            if (!isUnder(problem, here, next)) {
                return false;
            }
            here = next;
        }
        return true;
    }
}
