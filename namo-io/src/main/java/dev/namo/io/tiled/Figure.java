package dev.namo.io.tiled;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.io.tree.DataNode;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Optional;

/**
 * The form and the position of an object or a collision shape, in pixels.
 *
 * @param sources its own keys, and then those of its template
 */
record Figure(List<DataNode> sources) {
    private static final List<String> FORMS = List.of("polygon", "polyline", "ellipse", "capsule", "point");

    /** The polygon round the circle that fills the unit square. */
    private static final Shape CIRCLE = Shape.circle(0.5).at(Pose.of(0.5, 0.5));

    Optional<DataNode> find(String key) {
        return sources.stream().flatMap(keys -> keys.find(key).stream()).findFirst();
    }

    double number(String key) {
        return find(key).map(Values::number).orElse(0.0);
    }

    private String form() {
        return sources.stream()
                .flatMap(keys -> FORMS.stream().filter(form -> keys.find(form)
                        .filter(value -> value.kind() == DataNode.Kind.ARRAY || Values.isTrue(value))
                        .isPresent()))
                .findFirst()
                .orElse("rectangle");
    }

    boolean isPoint() {
        return form().equals("point") || (!form().startsWith("poly") && number("width") == 0 && number("height") == 0);
    }

    /** From its own pixels to those of its layer or tile. It turns clockwise about its position. */
    AffineTransform placing() {
        AffineTransform transform = AffineTransform.getTranslateInstance(number("x"), number("y"));
        transform.rotate(Math.toRadians(number("rotation")));
        return transform;
    }

    /** In its own pixels. A polyline is a subpath for each segment, so that it encloses nothing. */
    java.awt.Shape outline() {
        double width = number("width");
        double height = number("height");
        double round = Math.min(width, height);
        return switch (form()) {
            case "polygon", "polyline" ->
                path(
                        find(form()).orElseThrow().items().stream()
                                .map(point -> Point.of(Values.number(point, "x", 0), Values.number(point, "y", 0)))
                                .toList(),
                        form().equals("polygon"));
            case "ellipse" ->
                AffineTransform.getScaleInstance(width, height).createTransformedShape(path(CIRCLE.outline(), true));
            case "capsule" -> new RoundRectangle2D.Double(0, 0, width, height, round, round);
            default ->
                path(List.of(Point.of(0, 0), Point.of(width, 0), Point.of(width, height), Point.of(0, height)), true);
        };
    }

    private static Path2D path(List<Point> points, boolean joined) {
        Path2D path = new Path2D.Double();
        for (int i = 1; i < points.size(); i++) {
            if (i == 1 || !joined) {
                path.moveTo(points.get(i - 1).x(), points.get(i - 1).y());
            }
            path.lineTo(points.get(i).x(), points.get(i).y());
        }
        return path;
    }
}
