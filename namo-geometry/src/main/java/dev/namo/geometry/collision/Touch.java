package dev.namo.geometry.collision;

import dev.namo.api.Handling;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.Tolerances;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a holder comes nearest to a polygon that it moves, in the frame in which both were placed.
 *
 * @param gap the distance between their outlines, negative for a disc that overlaps the polygon
 * @param points each nearest point of the polygon, heading along the contact's normal into it
 */
public record Touch(double gap, List<Pose> points) {
    /** Two faces are rarely quite parallel, so points this close to the nearest count as touching too. */
    private static final double FLAT = Tolerances.OVERLAP;

    private static final double SAME = 1e-9;

    /** The touch between a holder and a polygon, whose outlines do not cross. */
    public static Touch between(Body holder, Pose holderPose, Body held, Pose heldPose) {
        double[] ours = Planar.placed(holder.core(), holderPose);
        double[] theirs = Planar.placed(held.ring(), heldPose);
        double least = Math.min(distance(ours, theirs), distance(theirs, ours));
        double limit = least + (holder.isDisc() ? SAME : FLAT);
        List<Pose> faces = new ArrayList<>(2);
        List<Pose> corners = new ArrayList<>(2);
        collect(ours, theirs, limit, false, faces, corners);
        if (!holder.isDisc()) {
            collect(theirs, ours, limit, true, faces, corners);
        }
        // A face has a true normal. Between two corners there is only the line that joins them.
        return new Touch(least - holder.radius(), faces.isEmpty() ? corners : faces);
    }

    private static double distance(double[] vertices, double[] ring) {
        double least = Double.POSITIVE_INFINITY;
        for (int v = 0; v < vertices.length; v += 2) {
            least = Math.min(least, Planar.distance(ring, vertices[v], vertices[v + 1]));
        }
        return least;
    }

    /**
     * Collects the contacts between the vertices of one body and the edges of the other that are within a limit.
     *
     * @param ringHolds whether the edges are the holder's, and the vertices those of the held polygon
     */
    private static void collect(
            double[] vertices, double[] ring, double limit, boolean ringHolds, List<Pose> faces, List<Pose> corners) {
        for (int v = 0; v < vertices.length; v += 2) {
            double px = vertices[v];
            double py = vertices[v + 1];
            for (int i = 0; i < ring.length; i += 2) {
                int j = Planar.next(ring, i);
                double dx = ring[j] - ring[i];
                double dy = ring[j + 1] - ring[i + 1];
                double t = Planar.nearest(ring[i], ring[i + 1], ring[j], ring[j + 1], px, py);
                double qx = ring[i] + t * dx;
                double qy = ring[i + 1] + t * dy;
                if (Planar.length(qx - px, qy - py) > limit) {
                    continue;
                }
                boolean onFace = Math.min(t, 1 - t) * Planar.length(dx, dy) > SAME;
                double normal = onFace ? PortableMath.atan2(dx, -dy) : PortableMath.atan2(qy - py, qx - px);
                Pose point = ringHolds ? Pose.of(px, py, normal + Math.PI) : Pose.of(qx, qy, normal);
                if (onFace) {
                    faces.add(point);
                } else {
                    corners.add(point);
                }
            }
        }
    }

    /**
     * The widest angle between a normal and the way that its point moves, for a touch in the robot's frame and a rigid
     * move of the robot.
     */
    public double pushAngle(Pose move) {
        double widest = 0;
        int samples = move.heading() == 0 ? 0 : 4;
        for (int sample = 0; sample <= samples; sample++) {
            // The robot's velocity is constant in the world, so in its own frame it turns the other way.
            double turned = move.heading() * sample / 4;
            double vx = PortableMath.cos(turned) * move.x() + PortableMath.sin(turned) * move.y();
            double vy = PortableMath.cos(turned) * move.y() - PortableMath.sin(turned) * move.x();
            for (Pose point : points) {
                double x = vx - move.heading() * point.y();
                double y = vy + move.heading() * point.x();
                if (Planar.length(x, y) > 1e-5) {
                    widest = Math.max(widest, Math.abs(Pose.wrap(PortableMath.atan2(y, x) - point.heading())));
                }
            }
        }
        return widest;
    }

    /** This touch with its points drawn in toward their middle, to some share of their spread. */
    public Touch narrowed(double share) {
        double x = 0;
        double y = 0;
        for (Pose point : points) {
            x += point.x() / points.size();
            y += point.y() / points.size();
        }
        List<Pose> inner = new ArrayList<>();
        for (Pose point : points) {
            inner.add(Pose.of(x, y, point.heading()).toward(point, share));
        }
        return new Touch(gap, inner);
    }

    /** The widest angle between a normal and the heading of this touch's frame. */
    public double holdAngle() {
        double widest = 0;
        for (Pose point : points) {
            widest = Math.max(widest, Math.abs(Pose.wrap(point.heading())));
        }
        return widest;
    }

    /**
     * How far from the contact the force passes that takes a shape between two poses in this touch's frame. With an
     * ellipsoidal limit surface, that force runs along the centroid's motion, at an arm of the squared radius of
     * gyration times the turn for each metre.
     */
    public double forceOffset(Shape shape, Pose from, Pose to) {
        Point start = from.toWorld(shape.centroid());
        Point end = to.toWorld(shape.centroid());
        double turn = from.turnTo(to);
        if (start.distanceTo(end) < 1e-6) {
            return Math.abs(turn) > 1e-6 ? Double.POSITIVE_INFINITY : 0;
        }
        Pose along = Pose.of(start.x(), start.y(), start.bearingTo(end) - turn / 2);
        double wanted = shape.radiusOfGyration() * shape.radiusOfGyration() * turn / start.distanceTo(end);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Pose point : points) {
            least = Math.min(least, -along.toLocal(point).y());
            most = Math.max(most, -along.toLocal(point).y());
        }
        return Math.max(0, Math.max(least - wanted, wanted - most));
    }

    /**
     * The widest angle between a normal and that force. Beyond the friction cone, the shape slides along its holder.
     */
    public double forceAngle(Shape shape, Pose from, Pose to) {
        double bearing = from.toWorld(shape.centroid()).bearingTo(to.toWorld(shape.centroid())) - from.turnTo(to) / 2;
        double widest = 0;
        for (Pose point : points) {
            widest = Math.max(widest, Math.abs(Pose.wrap(bearing - point.heading())));
        }
        return widest;
    }

    /**
     * Whether a polygon may go between two poses in this touch's frame: whether no point of the touch moves out of it
     * if it may only be pushed, or into it if it may only be pulled.
     *
     * @param slack the angle by which a point may stray from moving sideways
     */
    public boolean obeys(Handling handling, Pose from, Pose to, double slack) {
        if (handling == Handling.PUSH_OR_PULL) {
            return true;
        }
        for (Pose point : points) {
            Pose moved = point.toLocal(to.toWorld(from.toLocal(point)));
            double wrongWay = handling == Handling.PUSH_ONLY ? -moved.x() : moved.x();
            if (wrongWay > SAME + PortableMath.sin(slack) * Pose.ORIGIN.distanceTo(moved)) {
                return false;
            }
        }
        return true;
    }
}
