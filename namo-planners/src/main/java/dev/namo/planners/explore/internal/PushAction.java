package dev.namo.planners.explore.internal;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Planar;

/** One of the paper's actions: a hold of an object and a direction, in which it is pushed or carried step by step. */
final class PushAction {
    /** The robot's pose at the hold. */
    final Pose stance;

    private final double dx;
    private final double dy;

    /** No plan with this action costs less from the hold on, until the belief has an opening. */
    double minCost;

    PushAction(Pose stance, Pose motion) {
        this.stance = stance;
        Pose next = stance.toWorld(motion);
        dx = next.x() - stance.x();
        dy = next.y() - stance.y();
    }

    /** The length of one step. */
    double step() {
        return Planar.length(dx, dy);
    }

    /** Where the robot's or the object's pose is after some steps. */
    Pose shifted(Pose pose, int steps) {
        return Pose.of(pose.x() + steps * dx, pose.y() + steps * dy, pose.heading());
    }

    boolean opposes(PushAction other) {
        return dx * other.dx + dy * other.dy < -0.99 * step() * other.step();
    }
}
