package dev.namo.planners.manipulation;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.SweptSpace;

/** What a {@link ManipSearch} moves its object for. */
public interface ManipGoal {
    /** Any placement serves. */
    ManipGoal ANYWHERE = (object, robot) -> 0;

    /**
     * A quick test, with the object lifted: infinity if a placement cannot serve, and else the metres of carrying that
     * it counts as on top.
     */
    double surcharge(Pose object, Pose robot);

    /**
     * The full test, with the object standing at a placement that passed the quick one. It gives the cost on top, or
     * infinity.
     *
     * @param metre what a metre of carrying costs
     */
    default double confirm(Pose robot, double metre) {
        return 0;
    }

    /**
     * How far the object's outline must still move, from a place and a heading. Results are the cheapest only if this
     * is never too much.
     */
    default double displacement(double x, double y, double cos, double sin) {
        return 0;
    }

    /**
     * About how far the object must still be carried. More than the truth makes the search quicker and its result
     * dearer.
     */
    default double carry(double x, double y, double cos, double sin) {
        return 0;
    }

    /** The metres of carrying that a new hold counts as, on top of its price. Less gives fussier plans, more slowly. */
    default double regrasp(double step) {
        return 2.5 * step;
    }

    /**
     * A number for the way in which a pose is exactly lined up for this goal, or 0. Such poses get bins of their own.
     */
    default int alignment(double x, double y, double heading) {
        return 0;
    }

    /** The share of a rigid motion after which the object is lined up, which is then tried too; or else 1. */
    default double stopShort(Pose object, Grasp.Move move) {
        return 1;
    }

    /** Whether the robot may take hold at a pose, with the object standing where it is then. */
    default boolean allowsHold(Pose stance) {
        return true;
    }

    /** About how far the robot must walk to its first hold, or infinity if it should not. */
    default double approach(Pose robot, Pose stance) {
        return robot.distanceTo(stance);
    }

    /** A bound from below on how far the robot must walk on from where it lets go. */
    default double onward(double x, double y) {
        return 0;
    }

    /** This goal, for placements of an object that leave some floor free. */
    default ManipGoal keepingOff(SweptSpace kept, Body body) {
        ManipGoal goal = this;
        return new ManipGoal() {
            @Override
            public double surcharge(Pose object, Pose robot) {
                return kept.isMetBy(body, object) ? Double.POSITIVE_INFINITY : goal.surcharge(object, robot);
            }

            @Override
            public double confirm(Pose robot, double metre) {
                return goal.confirm(robot, metre);
            }

            @Override
            public double displacement(double x, double y, double cos, double sin) {
                return goal.displacement(x, y, cos, sin);
            }

            @Override
            public double regrasp(double step) {
                return goal.regrasp(step);
            }
        };
    }
}
