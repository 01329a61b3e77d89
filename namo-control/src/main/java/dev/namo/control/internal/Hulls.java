package dev.namo.control.internal;

import dev.namo.api.Point;
import dev.namo.api.Shape;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Convex hulls, by JTS. */
public final class Hulls {
    private Hulls() {}

    /** The convex hull of points that do not all lie in a line. */
    public static Shape around(List<Point> points) {
        Coordinate[] coordinates = points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
        if (new ConvexHull(coordinates, new GeometryFactory()).getConvexHull() instanceof Polygon hull) {
            return Shape.fromJts(hull);
        }
        throw new IllegalArgumentException("the " + points.size() + " points cover no area of the floor");
    }
}
