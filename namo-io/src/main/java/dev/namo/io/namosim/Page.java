package dev.namo.io.namosim;

import dev.namo.api.Bounds;
import dev.namo.io.file.Decimals;
import dev.namo.io.file.Place;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.batik.parser.AWTPathProducer;
import org.apache.batik.parser.AWTPolygonProducer;
import org.apache.batik.parser.AWTTransformProducer;
import org.apache.batik.parser.ParseException;

/** The page that the viewBox sets, and the outlines drawn on it, in metres from its lower left corner. */
final class Page {
    static final double UNITS_PER_METRE = 100;

    private static final Map<String, Double> UNITS =
            Map.of("px", 1.0, "in", 96.0, "cm", 96 / 2.54, "mm", 96 / 25.4, "pt", 96 / 72.0, "pc", 16.0);

    private final double width;
    private final double height;
    private final Bounds bounds;
    private final AffineTransform toWorld;

    @FunctionalInterface
    private interface Grammar<T> {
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

    /** A shape's outline in the world, with its fill rule. */
    Path2D outline(Instance shape) {
        AffineTransform transform = new AffineTransform();
        for (Instance around : shape.outwards()) {
            transform.preConcatenate(transform(around));
        }
        transform.preConcatenate(toWorld);
        Path2D path = new Path2D.Double(drawn(shape.element()), transform);
        boolean evenOdd = shape.inherited("fill-rule").orElse("").equals("evenodd");
        path.setWindingRule(evenOdd ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
        return path;
    }

    private AffineTransform transform(Instance instance) {
        Element element = instance.element();
        AffineTransform transform = element.find("transform")
                        .filter(list -> !list.isBlank() && !list.equals("none"))
                        .isEmpty()
                ? new AffineTransform()
                : parse(element, "transform", AWTTransformProducer::createAffineTransform);
        if (instance.parent() != null) {
            if (element.find("viewBox").isPresent()) {
                throw element.place("viewBox").refuse("a body inside a second viewBox is not supported; ungroup it");
            }
            if (element.name.equals("use") || element.name.equals("svg")) {
                transform.translate(length(element, "x", width), length(element, "y", height));
            }
        }
        return transform;
    }

    private java.awt.Shape drawn(Element e) {
        return switch (e.name) {
            case "path" -> parse(e, "d", text -> AWTPathProducer.createShape(text, Path2D.WIND_NON_ZERO));
            case "polygon", "polyline" ->
                parse(e, "points", text -> AWTPolygonProducer.createShape(text, Path2D.WIND_NON_ZERO));
            case "rect" -> rectangle(e);
            case "circle" -> {
                double radius = size(e, "r", Math.hypot(width, height) / Math.sqrt(2));
                yield ellipse(e, radius, radius);
            }
            case "ellipse" -> ellipse(e, size(e, "rx", width), size(e, "ry", height));
            default -> new Path2D.Double();
        };
    }

    private java.awt.Shape rectangle(Element e) {
        double x = length(e, "x", width);
        double y = length(e, "y", height);
        double w = size(e, "width", width);
        double h = size(e, "height", height);
        // One corner radius stands for both.
        double rx = length(e, e.find("rx").isPresent() ? "rx" : "ry", width);
        double ry = length(e, e.find("ry").isPresent() ? "ry" : "rx", height);
        return rx > 0 && ry > 0
                ? new RoundRectangle2D.Double(x, y, w, h, 2 * rx, 2 * ry)
                : new Rectangle2D.Double(x, y, w, h);
    }

    private java.awt.Shape ellipse(Element e, double rx, double ry) {
        return new Ellipse2D.Double(length(e, "cx", width) - rx, length(e, "cy", height) - ry, 2 * rx, 2 * ry);
    }

    private static double size(Element element, String attribute, double whole) {
        double size = length(element, attribute, whole);
        if (size <= 0) {
            throw element.mustBe(attribute, "positive");
        }
        return size;
    }

    /** A length in the drawing's units, or 0 if it is not given. A percentage is of {@code whole}. */
    private static double length(Element element, String attribute, double whole) {
        String text = element.find(attribute).orElse("0").strip();
        String unit = text.endsWith("%")
                ? "%"
                : UNITS.keySet().stream().filter(text::endsWith).findFirst().orElse("");
        double number = Decimals.parse(text.substring(0, text.length() - unit.length()))
                .orElseThrow(() -> element.mustBe(attribute, "a finite length"));
        return number * (unit.equals("%") ? whole / 100 : UNITS.getOrDefault(unit, 1.0));
    }

    private static <T> T parse(Element element, String attribute, Grammar<T> grammar) {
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
