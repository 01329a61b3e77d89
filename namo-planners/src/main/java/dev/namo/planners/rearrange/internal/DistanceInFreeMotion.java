package dev.namo.planners.rearrange.internal;

import dev.namo.api.Goal;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Planar;

/** The distance of an object that may move in any direction and turn, from a {@link DetourField}. */
final class DistanceInFreeMotion implements DistanceToTarget {
    private final Workspace space;

    private final Goal target;
    private final DetourField field;
    private final double tolerance;
    /** About the distance that it takes to turn the object by a radian. */
    private final double turning;

    DistanceInFreeMotion(Workspace space, int object, Goal target, DetourField field) {
        Robot robot = space.problem().robot();
        this.space = space;

        this.target = target;
        this.field = field;
        this.tolerance = space.problem().tolerance();
        this.turning = space.obstacle(object).shape().radiusOfGyration() + robot.radius() + robot.turningRadius();
    }

    @Override
    public double least(Alignment alignment, Pose pose) {
        if (field.isCutOff()) {
            return target.isMetBy(pose, tolerance) ? 0 : Double.POSITIVE_INFINITY;
        }
        Point left = pose.toLocal(target.position());
        double straight = Planar.length(left.x(), left.y());
        double length = space.resolution().turns() ? straight : alignment.straightLength(left);
        return straight <= tolerance
                ? 0
                : Math.max(0, length - (space.resolution().turns() ? 1 : Math.sqrt(2)) * tolerance);
    }

    /**
     * A likelier figure, which is 0 only on the target. It counts the detours, the corner of a path in straight lines,
     * the turn, and a step for not being lined up, without which a search would overshoot the line and zigzag back.
     */
    @Override
    public double likely(Alignment alignment, Pose pose) {
        if (target.isMetBy(pose, tolerance)) {
            return 0;
        }
        if (field.isCutOff()) {
            return Double.POSITIVE_INFINITY;
        }
        Point left = pose.toLocal(target.position());
        double length = field.from(pose.x(), pose.y());
        // An arc has no corner.
        double corner =
                space.resolution().turns() ? 0 : alignment.straightLength(left) - Planar.length(left.x(), left.y());
        // Being in line is of no use with a wall between.
        boolean astray = alignment.isPossible()
                && (field.isDetour(pose.x(), pose.y(), length)
                        || alignment.of(pose.x(), pose.y(), pose.heading()) == 0);
        return length + corner + turning * Math.abs(alignment.turnLeft(pose.heading())) + (astray ? space.step() : 0);
    }
}
