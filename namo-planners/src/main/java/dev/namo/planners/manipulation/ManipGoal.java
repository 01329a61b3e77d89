package dev.namo.planners.manipulation;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.SweptSpace;

/**
 * What a {@link ManipSearch} moves its object for. A goal tests placements, and may guide the search with heuristics.
 * Only the quick test is required. Distances are in metres, and the search turns them into costs.
 */
public interface ManipGoal {
    /** Any placement serves. */
    ManipGoal ANYWHERE = (object, robot) -> 0;

    /**
     * The quick test, which every state gets. The object is lifted meanwhile.
     *
     * @return infinity if the placement cannot serve, and otherwise its penalty in metres of carrying, mostly 0
     */
    double surcharge(Pose object, Pose robot);

    /**
     * The full test, which only the best placement gets. The object stands at that placement meanwhile.
     *
     * @param metre what a metre of carrying costs
     * @return infinity if the placement does not serve, and otherwise a cost to add to it
     */
    default double confirm(Pose robot, double metre) {
        return 0;
    }

    /**
     * The heuristic for work: how far the object's outline must still move, from a place and the cosine and sine of a
     * heading. Results are the cheapest only if this never overestimates.
     */
    default double displacement(double x, double y, double cos, double sin) {
        return 0;
    }

    /**
     * The heuristic for travel: about how far the object must still be carried. An overestimate makes the search
     * quicker and its result costlier.
     */
    default double carry(double x, double y, double cos, double sin) {
        return 0;
    }

    /** The penalty on a regrasp in metres of carrying, beside its price. Less gives more regrasps, and takes longer. */
    default double regrasp(double step) {
        return 2.5 * step;
    }

    /**
     * A number that is not 0 if a pose is exactly lined up for this goal, such as with a target. Such poses get bins of
     * their own for each number, so that a pose that is only nearly lined up cannot close them.
     */
    default int alignment(double x, double y, double heading) {
        return 0;
    }

    /** The share of a rigid move after which the object is lined up, or 1. The search tries that part of it too. */
    default double stopShort(Pose object, Grasp.Move move) {
        return 1;
    }

    /** Whether the robot may take hold at a pose. The object stands where it is taken from meanwhile. */
    default boolean allowsHold(Pose stance) {
        return true;
    }

    /** About how far the robot must walk to its first hold, or infinity if it should not take that one. */
    default double approach(Pose robot, Pose stance) {
        return robot.distanceTo(stance);
    }

    /** A lower bound on how far the robot must walk onward from a place at which it lets go. */
    default double onward(double x, double y) {
        return 0;
    }

    /** This goal, for placements of a body that leave some floor free. */
    default ManipGoal keepingOff(SweptSpace kept, Body body) {
        return new KeepsFloorFree(this, kept, body);
    }
}
