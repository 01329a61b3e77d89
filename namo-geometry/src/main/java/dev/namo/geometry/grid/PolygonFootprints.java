package dev.namo.geometry.grid;

import dev.namo.api.Bounds;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Makes the {@link Footprint} of a polygon. It is apart from that so that a disc's first plan need not load JTS. */
final class PolygonFootprints {
    private static final double SAMPLE_TURN = Math.PI / 16;

    private PolygonFootprints() {}

    /** The footprint of a robot's outline that turns between two headings, or keeps one. */
    static Footprint of(Robot robot, Body body, double cell, double from, double to) {
        Shape shape = robot.footprint().orElseThrow();
        int samples = (int) Math.ceil((to - from) / SAMPLE_TURN - 1e-9);
        double between = samples == 0 ? 0 : (to - from) / samples;
        List<double[]> pieces = new ArrayList<>();
        for (Geometry piece : convexPieces(shape, body)) {
            List<Coordinate> swept = new ArrayList<>();
            for (int sample = 0; sample <= samples; sample++) {
                Pose mirrored = Pose.of(0, 0, from + sample * between + Math.PI);
                for (Coordinate vertex : piece.getCoordinates()) {
                    Point point = mirrored.toWorld(Point.of(vertex.x / cell, vertex.y / cell));
                    swept.add(new Coordinate(point.x(), point.y()));
                }
            }
            pieces.add(hull(swept, piece.getFactory()));
        }
        // A corner could poke between two neighbours, unless the robot is a box that moves along its own sides.
        double poke = samples == 0 && isUprightBox(shape.at(Pose.of(0, 0, from)), cell) ? 0 : 0.5;
        double radius =
                (robot.clearance() + body.simplificationError() + robot.radius() * (1 - PortableMath.cos(between / 2)))
                                / cell
                        + poke;
        return new Footprint(pieces, radius, robot.radius() / cell + radius);
    }

    private static List<Geometry> convexPieces(Shape shape, Body body) {
        Geometry outline = body.simplificationError() == 0
                ? shape.toJts()
                : TopologyPreservingSimplifier.simplify(shape.toJts(), body.simplificationError());
        if (body.isConvex()) {
            return List.of(outline);
        }
        Geometry triangles = PolygonTriangulator.triangulate(outline);
        return IntStream.range(0, triangles.getNumGeometries())
                .mapToObj(triangles::getGeometryN)
                .toList();
    }

    private static double[] hull(List<Coordinate> points, GeometryFactory factory) {
        Geometry hull = new ConvexHull(points.toArray(Coordinate[]::new), factory).getConvexHull();
        Coordinate[] closed = (Orientation.isCCW(hull.getCoordinates()) ? hull : hull.reverse()).getCoordinates();
        double[] ring = Planar.flatten(
                Arrays.stream(closed).skip(1).map(c -> Point.of(c.x, c.y)).toList());
        int lowest = Raster.lowest(ring, ring.length);
        return IntStream.range(0, ring.length)
                .mapToDouble(i -> ring[(lowest + i) % ring.length])
                .toArray();
    }

    private static boolean isUprightBox(Shape shape, double cell) {
        Bounds box = shape.bounds();
        return Math.min(box.width(), box.height()) >= cell && shape.area() >= box.width() * box.height() * (1 - 1e-9);
    }
}
