package dev.namo.io.svg;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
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
    /** A piece counts as long from this ratio of its sides. */
    private static final double LONG = 1.2;

    /** The largest label that lies within the shape, along it or level, and upright at a heading. */
    static Optional<Label> fit(String text, Shape shape, double heading, double scale) {
        double smallest = SIZES.get(SIZES.size() - 1) / scale;
        if (shape.area() < 2 * LETTER * text.length() * smallest * smallest) {
            return Optional.empty();
        }
        Polygon polygon = shape.toJts();
        List<Point> middles = List.of(shape.centroid(), roomiest(polygon, scale));
        double along = Math.IEEEremainder(axis(polygon).orElse(-heading) + heading, Math.PI) - heading;
        for (double size : SIZES) {
            Shape box = Shape.rectangle((LETTER * text.length() + 0.3) * size / scale, 1.2 * size / scale);
            for (Point middle : middles) {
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

    /** The direction in which a piece is long. One that is round or square has none. */
    private static OptionalDouble axis(Polygon polygon) {
        Coordinate[] box = MinimumAreaRectangle.getMinimumRectangle(polygon).getCoordinates();
        double ratio = box.length < 5 ? 1 : box[0].distance(box[1]) / box[1].distance(box[2]);
        if (ratio < LONG && 1 / ratio < LONG) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Angle.angle(box[1], box[ratio > 1 ? 0 : 2]));
    }
}
