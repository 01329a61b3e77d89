package dev.namo.planners.keyhole.internal;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.path.FreeFloor;
import java.util.Arrays;
import java.util.List;

/**
 * The obstacles that make a keyhole together with its movable, as the two jambs make a doorway. The robot can only pass
 * on a side where the movable has left room from them all, which bounds from below how far that must be moved.
 */
final class Jambs {
    private final double[] ring;
    private final double width;

    /** For each side on which the robot might pass, the point of an obstacle there that is nearest to the movable. */
    private final double[] points;

    /** For each edge of the ring, its two components and the inverse of its squared length. */
    private final double[] edges;

    /** Whether the one point is the robot's goal, which may lie inside the movable. */
    private final boolean isGoal;

    private Jambs(double[] ring, double width, double[] points) {
        this(ring, width, points, false);
    }

    private Jambs(double[] ring, double width, double[] points, boolean isGoal) {
        this.isGoal = isGoal;
        this.ring = ring;
        this.width = width;
        this.points = points;
        edges = new double[ring.length / 2 * 3];
        for (int i = 0, k = 0; i < ring.length; i += 2, k += 3) {
            int j = Planar.next(ring, i);
            edges[k] = ring[j] - ring[i];
            edges[k + 1] = ring[j + 1] - ring[i + 1];
            edges[k + 2] = 1 / (edges[k] * edges[k] + edges[k + 1] * edges[k + 1]);
        }
    }

    /** For a movable that covers the problem's only goal, that goal in place of jambs. It needs the robot's radius. */
    static Jambs atTheGoal(FreeFloor floor, int movable) {
        Problem problem = floor.problem();
        Point goal = problem.goals().get(0).position();
        double radius =
                floor.collider().robot().inscribedRadius() + problem.robot().clearance() - problem.tolerance();
        return new Jambs(floor.layout().body(movable).ring(), radius, new double[] {goal.x(), goal.y()}, true);
    }

    /** The jambs between some nodes before a movable and some beyond it. The rest of its crossing must be lifted. */
    static Jambs of(FreeFloor floor, int movable, List<Long> before, List<Long> beyond) {
        Layout layout = floor.layout();
        double[] placed = layout.ring(movable);
        Pose pose = layout.pose(movable);
        Point centre = pose.toWorld(layout.obstacle(movable).shape().centroid());
        double width = 2
                        * (floor.gridCollider().robot().inscribedRadius()
                                + floor.problem().robot().clearance())
                + floor.grid().padding().of(movable);
        double[] angles = new double[before.size() + beyond.size()];
        for (int i = 0; i < angles.length; i++) {
            angles[i] = centre.bearingTo(floor.lattice()
                    .pose(i < before.size() ? before.get(i) : beyond.get(i - before.size()))
                    .position());
        }
        // The arc that starts at each of those nodes, going round counter-clockwise.
        double[] gaps = new double[angles.length];
        double[] nearest = new double[2 * angles.length];
        Arrays.fill(gaps, width);
        double[] pair = new double[4];
        Edges edges = floor.collider()
                .edgesNear(pose.x(), pose.y(), layout.body(movable).extent() + width);
        for (int e = 0; e < edges.size() && angles.length > 0; e++) {
            double gap = edges.owner(e) == movable ? width : nearestPair(placed, edges, e, pair);
            if (gap < width) {
                int arc = lastBefore(angles, outwards(placed, centre, pair, gap, width / 2), -1);
                if (gap < gaps[arc]) {
                    gaps[arc] = gap;
                    System.arraycopy(pair, 2, nearest, 2 * arc, 2);
                }
            }
        }
        double[] points = new double[nearest.length];
        int count = 0;
        for (int arc = 0; arc < angles.length; arc++) {
            int previous = lastBefore(angles, angles[arc], arc);
            if ((previous < before.size()) != (arc < before.size())) {
                if (gaps[previous] == width) {
                    return new Jambs(placed, width, new double[0]);
                }
                System.arraycopy(nearest, 2 * previous, points, 2 * count++, 2);
            }
        }
        return new Jambs(layout.body(movable).ring(), width, Arrays.copyOf(points, 2 * count));
    }

    /** The bearing from the centre to where the robot would be as it tried the gap between a pair of points. */
    private static double outwards(double[] ring, Point centre, double[] pair, double gap, double distance) {
        double share = gap < 1e-6 || Planar.contains(ring, pair[2], pair[3]) ? 0 : distance / gap;
        return PortableMath.atan2(
                pair[1] + share * (pair[3] - pair[1]) - centre.y(), pair[0] + share * (pair[2] - pair[0]) - centre.x());
    }

    /** The index of the angle that comes last before another, going round counter-clockwise. */
    private static int lastBefore(double[] angles, double angle, int except) {
        int last = Math.max(0, except);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < angles.length; i++) {
            double round = angle - angles[i] + (angle < angles[i] ? 2 * Math.PI : 0);
            if (i != except && round < least) {
                least = round;
                last = i;
            }
        }
        return last;
    }

    /** Writes the nearest points of a ring and of an edge, and gives their distance. */
    private static double nearestPair(double[] ring, Edges edges, int e, double[] pair) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.length; i += 2) {
            int j = Planar.next(ring, i);
            double t = edges.nearest(e, ring[i], ring[i + 1]);
            least = closer(ring[i], ring[i + 1], edges.x(e, t), edges.y(e, t), least, pair);
            for (int end = 0; end < 2; end++) {
                t = Planar.nearest(ring[i], ring[i + 1], ring[j], ring[j + 1], edges.x(e, end), edges.y(e, end));
                least = closer(
                        ring[i] + t * (ring[j] - ring[i]),
                        ring[i + 1] + t * (ring[j + 1] - ring[i + 1]),
                        edges.x(e, end),
                        edges.y(e, end),
                        least,
                        pair);
            }
        }
        return Math.sqrt(least);
    }

    private static double closer(double ax, double ay, double bx, double by, double least, double[] pair) {
        double squared = (bx - ax) * (bx - ax) + (by - ay) * (by - ay);
        if (squared < least) {
            pair[0] = ax;
            pair[1] = ay;
            pair[2] = bx;
            pair[3] = by;
        }
        return Math.min(least, squared);
    }

    /**
     * How much room is lacking on the best side, with the movable at a place and a heading. It is negative if there is
     * some to spare.
     */
    double lacking(double x, double y, double cos, double sin) {
        double most = points.length == 0 ? Double.POSITIVE_INFINITY : 0;
        for (int i = 0; i < points.length; i += 2) {
            double dx = points[i] - x;
            double dy = points[i + 1] - y;
            double squared = distanceSquared(cos * dx + sin * dy, cos * dy - sin * dx);
            if (isGoal && Planar.contains(ring, cos * dx + sin * dy, cos * dy - sin * dx)) {
                return width + Math.sqrt(squared);
            }
            most = squared > most ? squared : most;
        }
        return width - Math.sqrt(most);
    }

    /** This is Manip-Search's innermost loop. */
    private double distanceSquared(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0, k = 0; i < ring.length; i += 2, k += 3) {
            double dx = x - ring[i];
            double dy = y - ring[i + 1];
            double along = Math.max(0, Math.min(1, (dx * edges[k] + dy * edges[k + 1]) * edges[k + 2]));
            dx -= along * edges[k];
            dy -= along * edges[k + 1];
            least = Math.min(least, dx * dx + dy * dy);
        }
        return least;
    }

    /** The same for a pose. */
    double lacking(Pose pose) {
        return lacking(pose.x(), pose.y(), PortableMath.cos(pose.heading()), PortableMath.sin(pose.heading()));
    }
}
