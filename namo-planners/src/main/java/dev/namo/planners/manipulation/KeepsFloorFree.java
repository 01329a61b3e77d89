package dev.namo.planners.manipulation;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.SweptSpace;

/**
 * A goal that is like another, but refuses the placements of a body that meet some swept floor. It does not pass on the
 * other's estimates of the walks before and after, so it ranks placements by their own cost.
 */
record KeepsFloorFree(ManipGoal goal, SweptSpace kept, Body body) implements ManipGoal {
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
    public double carry(double x, double y, double cos, double sin) {
        return goal.carry(x, y, cos, sin);
    }

    @Override
    public double regrasp(double step) {
        return goal.regrasp(step);
    }

    @Override
    public int alignment(double x, double y, double heading) {
        return goal.alignment(x, y, heading);
    }

    @Override
    public double stopShort(Pose object, Grasp.Move move) {
        return goal.stopShort(object, move);
    }

    @Override
    public boolean allowsHold(Pose stance) {
        return goal.allowsHold(stance);
    }

    @Override
    public double approach(Pose robot, Pose stance) {
        return goal.approach(robot, stance);
    }

    @Override
    public double onward(double x, double y) {
        return goal.onward(x, y);
    }
}
