package dev.namo.api;

import dev.namo.api.internal.PortableMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Tidies, checks and converts the closed outlines that shapes are made of. */
final class Rings {
    private static final GeometryFactory JTS = new GeometryFactory();
    private static final double SAME_POINT = 1e-9;

    private Rings() {}

    /** The ring without repeated points, wound as asked. */
    static List<Point> tidy(List<Point> points, boolean counterClockwise) {
        List<Point> ring = new ArrayList<>();
        for (Point point : points) {
            if (ring.isEmpty() || point.distanceTo(ring.get(ring.size() - 1)) > SAME_POINT) {
                ring.add(point);
            }
        }
        while (ring.size() > 1 && ring.get(0).distanceTo(ring.get(ring.size() - 1)) <= SAME_POINT) {
            ring.remove(ring.size() - 1);
        }
        if (ring.size() < 3) {
            throw new IllegalArgumentException("a polygon needs 3 different points, but has only " + ring);
        }
        if (isFlat(ring)) {
            throw new IllegalArgumentException("the polygon at " + ring.get(0) + " has no area");
        }
        if ((Moments.of(ring, List.of()).area() > 0) != counterClockwise) {
            Collections.reverse(ring);
        }
        return List.copyOf(ring);
    }

    private static boolean isFlat(List<Point> ring) {
        Point first = ring.get(0);
        Point far = Collections.max(ring, Comparator.comparingDouble(first::distanceTo));
        Pose line = Pose.of(first.x(), first.y(), first.bearingTo(far));
        return ring.stream().allMatch(point -> Math.abs(line.toLocal(point).y()) <= SAME_POINT);
    }

    /** Refuses an outline that is not simple, or holes that do not fit one that is. */
    static void requireSimple(List<Point> outline, List<List<Point>> holes) {
        TopologyValidationError error = new IsValidOp(toJts(outline, holes)).getValidationError();
        if (error != null) {
            String fault =
                    switch (error.getErrorType()) {
                        case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "has a hole outside its outline";
                        case TopologyValidationError.NESTED_HOLES -> "has a hole inside a hole";
                        case TopologyValidationError.DISCONNECTED_INTERIOR -> "is cut in two by its holes";
                        default -> holes.isEmpty() ? "crosses itself" : "has a hole that crosses or runs along an edge";
                    };
            Point place = Point.of(error.getCoordinate().x, error.getCoordinate().y);
            throw new IllegalArgumentException("the polygon " + fault + " at " + place);
        }
    }

    static Polygon toJts(List<Point> outline, List<List<Point>> holes) {
        return JTS.createPolygon(
                toJts(outline), holes.stream().map(Rings::toJts).toArray(LinearRing[]::new));
    }

    private static LinearRing toJts(List<Point> ring) {
        Coordinate[] coordinates = new Coordinate[ring.size() + 1];
        Arrays.setAll(
                coordinates,
                i -> new Coordinate(
                        ring.get(i % ring.size()).x(), ring.get(i % ring.size()).y()));
        return JTS.createLinearRing(coordinates);
    }

    static List<Point> fromJts(LinearRing ring) {
        return Arrays.stream(ring.getCoordinates()).map(c -> Point.of(c.x, c.y)).toList();
    }

    /** Whether a point lies inside a shape and in none of its holes. */
    static boolean contains(Shape shape, double x, double y) {
        if (!shape.bounds().contains(x, y) || !contains(shape.outline(), x, y)) {
            return false;
        }
        for (List<Point> hole : shape.holes()) {
            if (contains(hole, x, y)) {
                return false;
            }
        }
        return true;
    }

    private static boolean contains(List<Point> ring, double x, double y) {
        boolean inside = false;
        for (int i = 0; i < ring.size(); i++) {
            Point a = ring.get(i == 0 ? ring.size() - 1 : i - 1);
            Point b = ring.get(i);
            inside ^= (a.y() > y) != (b.y() > y) && x < a.x() + (y - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
        }
        return inside;
    }

    /** The distance from a point to a shape, which is 0 inside it. */
    static double distance(Shape shape, double x, double y) {
        if (contains(shape, x, y)) {
            return 0;
        }
        double least = distanceToEdges(shape.outline(), x, y);
        for (List<Point> hole : shape.holes()) {
            least = Math.min(least, distanceToEdges(hole, x, y));
        }
        return least;
    }

    /** JTS has this too, but calls the platform's {@code hypot}, whose last bit differs on the web. */
    private static double distanceToEdges(List<Point> ring, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.size(); i++) {
            Point from = ring.get(i);
            Point to = ring.get((i + 1) % ring.size());
            double dx = to.x() - from.x();
            double dy = to.y() - from.y();
            double along = ((x - from.x()) * dx + (y - from.y()) * dy) / (dx * dx + dy * dy);
            double fraction = along > 0 ? Math.min(1, along) : 0;
            least = Math.min(least, PortableMath.hypot(from.x() + fraction * dx - x, from.y() + fraction * dy - y));
        }
        return least;
    }
}
