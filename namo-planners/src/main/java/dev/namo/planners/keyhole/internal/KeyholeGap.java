package dev.namo.planners.keyhole.internal;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.path.FreeFloor;
import java.util.List;

/**
 * Measures how far a keyhole is from being open. The robot passes between the movable and some other obstacle, on the
 * movable's left or on its right. It can do so only when the gap on that side is as wide as the robot, so the width
 * that is still missing is a lower bound on how far the movable's outline must move. That is Manip-Search's heuristic.
 *
 * <p>Each side is represented by one {@linkplain PinchPoints pinch point}. For a crate in a doorway, those are a point
 * on each side of the door frame.
 */
final class KeyholeGap {
    /** The movable's outline in its own frame. */
    private final double[] ring;

    /** For each edge of the ring, its x and y components and the inverse of its squared length. */
    private final double[] edges;

    /** The distance that the outline must keep from a pinch point. */
    private final double neededWidth;

    private final Point[] pinchPoints;

    /** Whether the only pinch point is the robot's goal, which may lie inside the movable. */
    private final boolean isAtTheGoal;

    private KeyholeGap(double[] ring, double neededWidth, List<Point> pinchPoints, boolean isAtTheGoal) {
        this.ring = ring;
        this.neededWidth = neededWidth;
        this.pinchPoints = pinchPoints.toArray(new Point[0]);
        this.isAtTheGoal = isAtTheGoal;
        edges = new double[ring.length / 2 * 3];
        for (int i = 0; i < ring.length; i += 2) {
            int next = Planar.next(ring, i);
            double dx = ring[next] - ring[i];
            double dy = ring[next + 1] - ring[i + 1];
            int edge = i / 2 * 3;
            edges[edge] = dx;
            edges[edge + 1] = dy;
            edges[edge + 2] = 1 / (dx * dx + dy * dy);
        }
    }

    /** The gap between some nodes before a movable and some beyond it. The rest of its crossing must be lifted. */
    static KeyholeGap between(FreeFloor floor, int movable, List<Long> before, List<Long> beyond) {
        double radius = floor.gridCollider().robot().inscribedRadius()
                + floor.problem().robot().clearance();
        double width = 2 * radius + floor.grid().padding().of(movable);
        List<Point> points = new PinchPoints(floor, movable, width, before, beyond).find();
        return new KeyholeGap(floor.layout().body(movable).ring(), width, points, false);
    }

    /** The gap between the problem's only goal and a movable that covers it, which must reach the robot's radius. */
    static KeyholeGap atTheGoal(FreeFloor floor, int movable) {
        Problem problem = floor.problem();
        Point goal = problem.goals().get(0).position();
        double radius =
                floor.collider().robot().inscribedRadius() + problem.robot().clearance() - problem.tolerance();
        return new KeyholeGap(floor.layout().body(movable).ring(), radius, List.of(goal), true);
    }

    /** The width that is missing on the better side, with the movable at a pose. It is negative if there is room. */
    double missingWidth(Pose pose) {
        return missingWidth(pose.x(), pose.y(), PortableMath.cos(pose.heading()), PortableMath.sin(pose.heading()));
    }

    /** The same for a place, and the cosine and sine of a heading. */
    double missingWidth(double x, double y, double cos, double sin) {
        if (pinchPoints.length == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double widestSquared = 0;
        for (Point point : pinchPoints) {
            double dx = point.x() - x;
            double dy = point.y() - y;
            double localX = cos * dx + sin * dy;
            double localY = cos * dy - sin * dx;
            double squared = squaredDistanceToOutline(localX, localY);
            if (isAtTheGoal && Planar.contains(ring, localX, localY)) {
                return neededWidth + Math.sqrt(squared);
            }
            if (squared > widestSquared) {
                widestSquared = squared;
            }
        }
        return neededWidth - Math.sqrt(widestSquared);
    }

    /** This is Manip-Search's innermost loop, so it divides nothing and avoids the slower Math.min and Math.max. */
    private double squaredDistanceToOutline(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.length; i += 2) {
            int edge = i / 2 * 3;
            double dx = x - ring[i];
            double dy = y - ring[i + 1];
            double along = (dx * edges[edge] + dy * edges[edge + 1]) * edges[edge + 2];
            if (along > 0) {
                double share = along < 1 ? along : 1;
                dx -= share * edges[edge];
                dy -= share * edges[edge + 1];
            }
            double squared = dx * dx + dy * dy;
            if (squared < least) {
                least = squared;
            }
        }
        return least;
    }
}
