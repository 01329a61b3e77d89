package dev.namo.io.svg;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Polygon;

/**
 * Where a name goes on a piece of furniture.
 *
 * @param at the middle of the text and its direction, in the shape's frame
 * @param size the font's size in pixels
 */
record Label(Pose at, double size) {
    private static final List<Double> SIZES = List.of(12.0, 10.0, 8.0);
    /** The width of an average letter, as a share of the font's size. */
    private static final double LETTER = 0.56;

    /** The largest label that lies within the shape, level or along its longest side, and upright at a heading. */
    static Optional<Label> fit(String text, Shape shape, double heading, double scale) {
        double smallest = SIZES.get(SIZES.size() - 1) / scale;
        if (shape.area() < 2 * LETTER * text.length() * smallest * smallest) {
            return Optional.empty();
        }
        Polygon polygon = shape.toJts();
        double along = Math.IEEEremainder(longestSide(shape.outline()) + heading, Math.PI) - heading;
        for (double size : SIZES) {
            Shape box = Shape.rectangle((LETTER * text.length() + 0.3) * size / scale, 1.2 * size / scale);
            for (Point middle : List.of(shape.centroid(), roomiest(polygon, scale))) {
                for (double direction : List.of(along, -heading)) {
                    Pose at = Pose.of(middle.x(), middle.y(), direction);
                    if (polygon.covers(box.at(at).toJts())) {
                        return Optional.of(new Label(at, size));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Point roomiest(Polygon polygon, double scale) {
        var centre = MaximumInscribedCircle.getCenter(polygon, 1 / scale);
        return Point.of(centre.getX(), centre.getY());
    }

    private static double longestSide(List<Point> ring) {
        int n = ring.size();
        int from = IntStream.range(0, n).reduce(0, (a, b) -> side(ring, b) > side(ring, a) * 1.01 ? b : a);
        return ring.get(from).bearingTo(ring.get((from + 1) % n));
    }

    private static double side(List<Point> ring, int from) {
        return ring.get(from).distanceTo(ring.get((from + 1) % ring.size()));
    }
}
