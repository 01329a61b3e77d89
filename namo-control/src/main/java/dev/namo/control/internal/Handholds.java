package dev.namo.control.internal;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.control.Side;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Where the hands go on an object, since a plan says only where the robot stands. */
public final class Handholds {
    /** How high the hands hold an object unless they are told otherwise: within the chapter's 0.5 to 1.0 m. */
    public static final double HEIGHT = 0.85;

    private static final double APART = 0.4;
    private static final double NEAREST = 0.1;
    private static final double FARTHEST = 0.7;
    private static final double SKIN = 0.02;

    private Handholds() {}

    /**
     * The points of the outline, in the object's frame, to either side of the one nearest to the robot. They keep to
     * the object's contact points if it has any. Where there is no room for two hands, the nearer one holds alone.
     *
     * @param robot where the robot stands, in the object's frame
     */
    public static Map<Side, Point> on(Obstacle object, Pose robot) {
        Point middle = nearestAllowed(object, robot.position());
        Pose facing = Pose.of(middle.x(), middle.y(), robot.heading());
        Point left = nearestAllowed(object, facing.toWorld(Point.of(0, APART / 2)));
        Point right = nearestAllowed(object, facing.toWorld(Point.of(0, -APART / 2)));
        boolean room = left.distanceTo(right) >= NEAREST && left.distanceTo(right) <= FARTHEST;
        return room ? new EnumMap<>(Map.of(Side.LEFT, left, Side.RIGHT, right)) : oneOn(object, List.of(robot));
    }

    /** One point alone, for the hand on the side where it mostly lies while the robot takes some stances. */
    public static Map<Side, Point> oneOn(Obstacle object, List<Pose> stances) {
        Point nearest = nearestAllowed(object, stances.get(0).position());
        double aside = stances.stream()
                .mapToDouble(robot -> robot.toLocal(nearest).y())
                .reduce(0, Double::sum);
        return Map.of(aside > 1e-6 ? Side.LEFT : Side.RIGHT, nearest);
    }

    /** The direction, in the object's frame, that leads into it from a point of its outline, even at a corner. */
    public static double inward(Obstacle object, Point handhold) {
        Geometry core = object.shape().toJts().buffer(-SKIN);
        return handhold.bearingTo(core.isEmpty() ? object.shape().centroid() : nearest(core, handhold));
    }

    /** The point of a shape's outline that is nearest to another. */
    public static Point onOutline(Shape shape, Point point) {
        return nearest(shape.toJts().getExteriorRing(), point);
    }

    private static Point nearestAllowed(Obstacle object, Point wish) {
        Point allowed = object.contactPoints().stream()
                .min(Comparator.comparingDouble(wish::distanceTo))
                .orElse(wish);
        return onOutline(object.shape(), allowed);
    }

    private static Point nearest(Geometry geometry, Point point) {
        Geometry from = geometry.getFactory().createPoint(new Coordinate(point.x(), point.y()));
        Coordinate nearest = DistanceOp.nearestPoints(geometry, from)[0];
        return Point.of(nearest.x, nearest.y);
    }
}
