package dev.namo.planners.rearrange.internal;

import dev.namo.api.Goal;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Planar;

/** How far one object must still be carried to one target, as a search estimates it. */
final class DistanceToTarget {
    private final Workspace space;

    private final int object;
    private final Goal target;
    private final DetourField field;
    private final double tolerance;
    /** About the way that it takes to turn the object by a radian. */
    private final double turning;

    /** The distance among the others of a configuration. It is known once its {@link #field} has run. */
    DistanceToTarget(Workspace space, Configuration configuration, int object, Goal target) {
        Robot robot = space.problem().robot();
        this.space = space;
        this.object = object;
        this.target = target;
        this.field = new DetourField(space, configuration, object, target);
        this.tolerance = space.problem().tolerance();
        this.turning = space.obstacle(object).shape().radiusOfGyration() + robot.radius() + robot.turningRadius();
    }

    DetourField field() {
        return field;
    }

    boolean isMetBy(Pose pose) {
        return target.isMetBy(pose, tolerance);
    }

    /** A bound from below. */
    double least(Alignment alignment, Pose pose) {
        Point left = pose.toLocal(target.position());
        double straight = Planar.length(left.x(), left.y());
        double way = space.resolution().turns() ? straight : alignment.straightWay(left);
        return straight <= tolerance
                ? 0
                : Math.max(0, way - (space.resolution().turns() ? 1 : Math.sqrt(2)) * tolerance);
    }

    /**
     * A likelier figure, which is 0 only on the target. It counts the detours, the corner of a way in straight lines,
     * the turn, and a step for not being lined up, without which a search would overshoot the line and zigzag back.
     */
    double likely(Alignment alignment, Pose pose) {
        if (isMetBy(pose)) {
            return 0;
        }
        Point left = pose.toLocal(target.position());
        double way = field.from(pose.x(), pose.y());
        // An arc has no corner, and on tiles the field goes round them itself.
        double corner = space.resolution().turns() || (space.isOnTiles() && !field.isInSight())
                ? 0
                : alignment.straightWay(left) - Planar.length(left.x(), left.y());
        // Being in line is of no use with a wall between.
        boolean astray = alignment.isPossible()
                && (field.isDetour(pose.x(), pose.y(), way) || alignment.of(pose.x(), pose.y(), pose.heading()) == 0);
        return way + corner + turning * Math.abs(alignment.turnLeft(pose.heading())) + (astray ? space.step() : 0);
    }

    /** The least number of single pushes, or else a likelier one. */
    double pushes(Pose pose, boolean least) {
        if (field.isCutOff()) {
            return isMetBy(pose) ? 0 : Double.POSITIVE_INFINITY;
        }
        Alignment alignment = space.alignment(object, pose, target);
        return least
                ? Math.ceil(least(alignment, pose) / alignment.longest() - WholeTiles.SAME)
                : likely(alignment, pose) / space.step();
    }
}
