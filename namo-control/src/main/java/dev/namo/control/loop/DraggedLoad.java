package dev.namo.control.loop;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.control.Twist;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.operation.distance.DistanceOp;

/**
 * An object that trails on a link from the robot's centre, as {@code ActionSpaces.drag()} has it. The link pulls along
 * itself, and the floor resists with an ellipsoidal limit surface. The robot keeps to its own path.
 *
 * @param grip where the link holds, in the object's frame
 * @param centroid in the object's frame
 * @param gyration the object's radius of gyration
 */
record DraggedLoad(String id, Point grip, Point centroid, double gyration) implements Load {
    /** The link holds the point that is nearest to the robot's centre. */
    static DraggedLoad of(Obstacle object, Pose held) {
        Point centre = held.inverse().position();
        Coordinate grip = DistanceOp.nearestPoints(
                object.shape().toJts(),
                object.shape().toJts().getFactory().createPoint(new Coordinate(centre.x(), centre.y())))[0];
        return new DraggedLoad(
                object.id(),
                Point.of(grip.x, grip.y),
                object.shape().centroid(),
                object.shape().radiusOfGyration());
    }

    @Override
    public Pose after(Pose object, Pose from, Pose to) {
        Point start = object.toLocal(from.position());
        Point end = object.toLocal(to.position());
        double length = Math.max(1e-9, start.distanceTo(grip));
        double x = (start.x() - grip.x()) / length;
        double y = (start.y() - grip.y()) / length;
        double lever = ((grip.x() - centroid.x()) * y - (grip.y() - centroid.y()) * x) / gyration;
        double slide = (end.distanceTo(grip) - length) / (1 + lever * lever);
        return object.toWorld(Pose.of(centroid.x() + slide * x, centroid.y() + slide * y, slide * lever / gyration))
                .toWorld(Pose.of(-centroid.x(), -centroid.y()));
    }

    @Override
    public Twist steer(
            Twist tracking, Twist planned, StateEstimate.Poses now, StateEstimate.Poses wanted, double left) {
        return tracking;
    }

    @Override
    public Pose aim(StateEstimate.Poses now, StateEstimate.Poses wanted) {
        return wanted.robot();
    }
}
