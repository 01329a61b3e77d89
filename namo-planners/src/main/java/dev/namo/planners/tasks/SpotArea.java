package dev.namo.planners.tasks;

import dev.namo.api.Bounds;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Planar;
import java.util.List;

/**
 * The floor that an object may cover when it ends at a spot, given how far it may be from that and how it may be
 * turned.
 *
 * @param shape that floor, in the spot's frame
 * @param heading the spot's
 */
record SpotArea(Shape shape, Body body, double heading) {
    /** How the object ends. */
    enum Heading {
        /** At any heading. */
        ANY,
        /** At the one that it has. */
        KEPT,
        /** With its sides along some direction. */
        ALIGNED
    }

    /** The area of an object that may end some metres from its spot. */
    static SpotArea of(Obstacle object, Heading kind, double slack, double direction) {
        double heading = object.pose().heading();
        if (kind == Heading.ALIGNED) {
            double askew = direction - heading - direction(object.shape());
            heading = Pose.wrap(heading + askew - PortableMath.rint(askew / (Math.PI / 2)) * Math.PI / 2);
        }
        Shape shape = kind == Heading.ANY ? Shape.circle(radius(object) + slack) : grown(object.shape(), slack);
        return new SpotArea(shape, Body.of(shape, Collider.SEARCH_OVERLAP), heading);
    }

    /** The rectangle round a shape and its slack, along its own sides. */
    private static Shape grown(Shape shape, double slack) {
        if (slack == 0) {
            return shape;
        }
        Pose sides = Pose.of(0, 0, direction(shape));
        Bounds box = shape.at(sides.inverse()).bounds();
        return Shape.box(box.minX() - slack, box.minY() - slack, box.maxX() + slack, box.maxY() + slack)
                .at(sides);
    }

    /** How far an object's outline lies from its origin at most. */
    static double radius(Obstacle object) {
        return object.shape().outline().stream()
                .mapToDouble(point -> Planar.length(point.x(), point.y()))
                .max()
                .orElseThrow();
    }

    /** The direction of a shape's longest side. */
    static double direction(Shape shape) {
        List<Point> outline = shape.outline();
        double longest = 0;
        double direction = 0;
        for (int i = 0; i < outline.size(); i++) {
            Point from = outline.get(i);
            Point to = outline.get((i + 1) % outline.size());
            if (from.distanceTo(to) > longest * (1 + 1e-6)) {
                longest = from.distanceTo(to);
                direction = PortableMath.atan2(to.y() - from.y(), to.x() - from.x());
            }
        }
        return direction;
    }
}
