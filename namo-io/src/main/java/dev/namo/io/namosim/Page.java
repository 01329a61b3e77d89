package dev.namo.io.namosim;

import dev.namo.api.Bounds;
import dev.namo.io.file.Decimals;
import dev.namo.io.file.Place;
import dev.namo.io.outline.Fill;
import dev.namo.io.outline.Outline;
import dev.namo.io.tree.Element;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Pattern;
import org.apache.batik.parser.AWTPathProducer;
import org.apache.batik.parser.AWTPolygonProducer;
import org.apache.batik.parser.AWTPolylineProducer;
import org.apache.batik.parser.ParseException;

/** The page that the viewBox sets, and the outlines drawn on it, in metres from its lower left corner. */
final class Page {
    static final double UNITS_PER_METRE = 100;

    private final double width;
    private final double height;
    private final Bounds bounds;
    private final AffineTransform toWorld;

    @FunctionalInterface
    interface Grammar<T> {
        T parse(StringReader text) throws IOException;
    }

    Page(Element root) {
        double[] box = Pattern.compile("[\\s,]+")
                .splitAsStream(root.get("viewBox").strip())
                .mapToDouble(word -> Decimals.parse(word).orElseThrow(() -> root.mustBe("viewBox", "four numbers")))
                .toArray();
        if (box.length != 4 || box[2] <= 0 || box[3] <= 0) {
            throw root.mustBe("viewBox", "x, y, and a positive width and height");
        }
        width = box[2];
        height = box[3];
        bounds = root.place("viewBox").make(() -> new Bounds(0, 0, metres(width), metres(height)));
        toWorld = AffineTransform.getScaleInstance(1 / UNITS_PER_METRE, -1 / UNITS_PER_METRE);
        toWorld.translate(-box[0], -box[1] - height);
    }

    static double metres(double units) {
        return Fill.PRECISION.makePrecise(units / UNITS_PER_METRE);
    }

    Bounds bounds() {
        return bounds;
    }

    /** A shape's outline in the world. */
    Outline outline(Instance shape) {
        Transforms transforms = new Transforms(width, height);
        AffineTransform transform = new AffineTransform();
        for (Instance around : shape.outwards()) {
            transform.preConcatenate(transforms.of(around));
        }
        transform.preConcatenate(toWorld);
        Path2D path = new Path2D.Double(drawn(shape.element(), shape.style()), transform);
        boolean evenOdd = shape.inherited("fill-rule").orElse("").equals("evenodd");
        path.setWindingRule(evenOdd ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
        double stroke = shape.inherited("stroke").orElse("none").equals("none")
                ? 0
                : Lengths.parse(shape.inherited("stroke-width").orElse("1"), diagonal())
                        .orElse(0);
        return new Outline(
                path,
                !shape.inherited("fill").orElse("").equals("none"),
                stroke * Math.sqrt(Math.abs(transform.getDeterminant())),
                shape.element().place(),
                point -> point + " m");
    }

    /** What a percentage is of where it lies along neither axis. */
    private double diagonal() {
        return Math.hypot(width, height) / Math.sqrt(2);
    }

    private java.awt.Shape drawn(Element element, Style style) {
        return switch (element.name) {
            case "path" -> parse(element, "d", text -> AWTPathProducer.createShape(text, Path2D.WIND_NON_ZERO));
            case "polygon" ->
                parse(element, "points", text -> AWTPolygonProducer.createShape(text, Path2D.WIND_NON_ZERO));
            case "polyline" ->
                parse(element, "points", text -> AWTPolylineProducer.createShape(text, Path2D.WIND_NON_ZERO));
            case "rect" -> rectangle(style);
            case "circle" -> ellipse(style, size(style, "r", diagonal()), size(style, "r", diagonal()));
            case "ellipse" -> ellipse(style, size(style, "rx", width), size(style, "ry", height));
            default ->
                new Line2D.Double(
                        Lengths.of(style, "x1", width), Lengths.of(style, "y1", height),
                        Lengths.of(style, "x2", width), Lengths.of(style, "y2", height));
        };
    }

    private java.awt.Shape rectangle(Style style) {
        double x = Lengths.of(style, "x", width);
        double y = Lengths.of(style, "y", height);
        double w = size(style, "width", width);
        double h = size(style, "height", height);
        // One corner radius stands for both.
        double rx = Lengths.of(style, style.find("rx").isPresent() ? "rx" : "ry", width);
        double ry = Lengths.of(style, style.find("ry").isPresent() ? "ry" : "rx", height);
        return rx > 0 && ry > 0
                ? new RoundRectangle2D.Double(x, y, w, h, 2 * rx, 2 * ry)
                : new Rectangle2D.Double(x, y, w, h);
    }

    private java.awt.Shape ellipse(Style style, double rx, double ry) {
        return new Ellipse2D.Double(
                Lengths.of(style, "cx", width) - rx, Lengths.of(style, "cy", height) - ry, 2 * rx, 2 * ry);
    }

    private static double size(Style style, String property, double whole) {
        double size = Lengths.of(style, property, whole);
        if (size <= 0) {
            throw style.refuse(property, "must be positive");
        }
        return size;
    }

    static <T> T parse(Element element, String attribute, Grammar<T> grammar) {
        String text = element.get(attribute);
        try {
            return grammar.parse(new StringReader(text));
        } catch (IOException | RuntimeException e) {
            // Batik and Java2D refuse bad data with several kinds of unchecked exception.
            int at = e instanceof ParseException syntax ? syntax.getColumnNumber() - 2 : 0;
            int from = Math.max(0, Math.min(at, text.length()) - 10);
            throw element.place(attribute)
                    .refuse("is malformed near "
                            + Place.quote(text.substring(from, Math.min(text.length(), from + 30))));
        }
    }
}
