package dev.namo.planners.rearrange.internal;

import dev.namo.api.Goal;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Planar;

/** How far one object must still be carried to one target, as a search estimates it. */
final class DistanceToTarget {
    private final Workspace space;
    private final int object;
    private final Goal target;
    private final DetourField field;
    /** What turning the object by a radian is as much work as, in metres. */
    private final double gyration;

    DistanceToTarget(Workspace space, int object, Goal target, DetourField field) {
        this.space = space;
        this.object = object;
        this.target = target;
        this.field = field;
        this.gyration = space.obstacle(object).shape().radiusOfGyration();
    }

    /** A bound from below. */
    double least(Alignment alignment, Pose pose) {
        double way = space.resolution().motions() == MotionResolution.Motions.ANY
                ? straight(pose)
                : byLines(alignment, pose);
        double slack = space.resolution().isOnTiles()
                ? 2 * space.problem().tolerance()
                : space.problem().tolerance();
        return Math.max(0, way - slack * way / Math.max(straight(pose), WholeTiles.SAME));
    }

    /**
     * A likelier figure, which is 0 only on the target. It counts the detours, the corner of a way in straight lines,
     * the turn, and a step for not being lined up, without which a search would overshoot the line and zigzag back.
     */
    double likely(Alignment alignment, Pose pose) {
        if (target.isMetBy(pose, space.problem().tolerance())) {
            return 0;
        }
        double corner =
                space.resolution().isOnTiles() && !field.isInSight() ? 0 : byLines(alignment, pose) - straight(pose);
        double turn = Math.abs(alignment.turnLeft(pose.heading()))
                * (gyration
                        + space.problem().robot().radius()
                        + space.problem().robot().turningRadius());
        double way = field.from(pose.x(), pose.y());
        // Being in line is of no use with a wall between.
        boolean astray = alignment.isPossible()
                && (field.isDetour(pose.x(), pose.y(), way) || alignment.of(pose.x(), pose.y(), pose.heading()) == 0);
        return way + corner + turn + (astray ? space.step() : 0);
    }

    Alignment alignment(Pose pose) {
        return space.alignment(object, pose, target);
    }

    /** Whether the object is sure to have no way from where it stood. */
    boolean isCutOff() {
        return field.isCutOff();
    }

    boolean isMetBy(Pose pose) {
        return target.isMetBy(pose, space.problem().tolerance());
    }

    private double straight(Pose pose) {
        return Planar.length(target.position().x() - pose.x(), target.position().y() - pose.y());
    }

    private double byLines(Alignment alignment, Pose pose) {
        Point left = pose.toLocal(target.position());
        return alignment.straightWay(left.x(), left.y());
    }
}
