package dev.namo.geometry.collision;

import dev.namo.api.Costs;
import dev.namo.api.Objective;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import java.util.List;

/**
 * Says where the place makes no difference to what a move costs, so that the shortest path is also the cheapest.
 *
 * <p>Terrain, doors and {@link Objective#drive} can only add to the price of a metre. So a shortest path to which they
 * add nothing is a cheapest one, even under an objective of which nothing else is known.
 */
public final class PlainGround {
    private static final double ROUNDING = 1e-9;

    private PlainGround() {}

    /** Whether a straight move is known to cost no more here than it would anywhere else. */
    public static boolean isUnder(Problem problem, Pose from, Pose to) {
        Costs costs = problem.costs();
        if (costs.isUniform()) {
            return true;
        }
        double least = costs.metre() * from.distanceTo(to);
        if (problem.objective().isUniform()) {
            least += problem.objective().drive(problem.robot(), from, to);
        }
        return costs.travel(from, to) <= least * (1 + ROUNDING);
    }

    /** The same for a path from a pose through some others. */
    public static boolean isUnder(Problem problem, Pose from, List<Pose> path) {
        if (problem.costs().isUniform()) {
            return true;
        }
        Pose here = from;
        for (Pose next : path) {
            if (!isUnder(problem, here, next)) {
                return false;
            }
            here = next;
        }
        return true;
    }
}
