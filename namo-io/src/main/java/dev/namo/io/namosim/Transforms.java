package dev.namo.io.namosim;

import dev.namo.io.file.Decimals;
import dev.namo.io.file.Place;
import dev.namo.io.file.Refusal;
import dev.namo.io.tree.Element;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.batik.parser.AWTTransformProducer;

/** Where an element's attributes and style put it. What would move it and is not applied is refused. */
record Transforms(double width, double height) {
    private static final List<String> NOT_APPLIED =
            List.of("translate", "rotate", "scale", "offset", "offset-path", "d");
    private static final Pattern FUNCTION = Pattern.compile("\\G\\s*+(\\w++)\\(([^()]*+)\\)");
    private static final Map<String, Double> RADIANS =
            Map.of("deg", Math.PI / 180, "grad", Math.PI / 200, "rad", 1.0, "turn", 2 * Math.PI);
    private static final Map<String, String> SIDES =
            Map.of("left", "0", "top", "0", "center", "50%", "right", "100%", "bottom", "100%");

    /** From an element's own coordinates to those of its parent. */
    AffineTransform of(Instance instance) {
        Element element = instance.element();
        Style style = instance.style();
        for (String property : NOT_APPLIED) {
            if (style.declared(property).isPresent() && style.uses(property)) {
                throw element.place("style").refuse("the property " + Place.quote(property) + " is not supported");
            }
        }
        AffineTransform transform = style.uses("transform") ? aboutOrigin(element, style) : new AffineTransform();
        if (instance.parent() == null) {
            if (!transform.isIdentity()) {
                throw element.place("transform").refuse("is not supported on the page itself; put it on a group");
            }
        } else if (element.find("viewBox").isPresent()) {
            throw element.place("viewBox").refuse("a body inside a second viewBox is not supported; ungroup it");
        } else if (element.name.equals("use") || element.name.equals("svg") || element.name.equals("symbol")) {
            transform.translate(Lengths.of(style, "x", width), Lengths.of(style, "y", height));
            if (element.find("refX").or(() -> element.find("refY")).isPresent()) {
                throw element.place().refuse("refX and refY are not supported; move the clone instead");
            }
        }
        return transform;
    }

    private AffineTransform aboutOrigin(Element element, Style style) {
        if (!style.find("transform-box").orElse("view-box").equals("view-box")) {
            throw style.refuse("transform-box", "must be view-box, the only one that is supported");
        }
        String[] origin = style.find("transform-origin").orElse("0 0").split("\\s++", -1);
        String first = origin[0];
        String second = origin.length > 1 ? origin[1] : "center";
        boolean swapped = first.matches("top|bottom") || second.matches("left|right");
        double x = origin(style, swapped ? second : first, width);
        double y = origin(style, swapped ? first : second, height);
        AffineTransform transform = AffineTransform.getTranslateInstance(x, y);
        transform.concatenate(style.declared("transform")
                .map(css -> fromCss(css, style))
                .orElseGet(() -> Page.parse(element, "transform", AWTTransformProducer::createAffineTransform)));
        transform.translate(-x, -y);
        return transform;
    }

    private static double origin(Style style, String text, double whole) {
        return Lengths.parse(SIDES.getOrDefault(text, text), whole)
                .orElseThrow(() -> style.refuse("transform-origin", "must be one or two lengths or sides"));
    }

    private AffineTransform fromCss(String css, Style style) {
        Supplier<Refusal> fault = () -> style.refuse("transform", "must be a list of CSS's transforms of the plane");
        AffineTransform transform = new AffineTransform();
        Matcher function = FUNCTION.matcher(css);
        int end = 0;
        while (function.find()) {
            String name = function.group(1);
            String[] words = function.group(2).split(",", -1);
            double[] values = new double[words.length];
            for (int i = 0; i < words.length; i++) {
                values[i] = argument(name, i, words[i].strip()).orElseThrow(fault);
            }
            transform.concatenate(function(name, values).orElseThrow(fault));
            end = function.end();
        }
        if (end < css.length()) {
            throw fault.get();
        }
        return transform;
    }

    private OptionalDouble argument(String function, int index, String text) {
        if (function.startsWith("translate")) {
            return Lengths.parse(text, index == 1 || function.endsWith("y") ? height : width);
        }
        if (!function.matches("rotate|skew.?")) {
            return Lengths.inUnits(text, Map.of("%", 0.01));
        }
        // Viewers differ on an angle with no unit.
        return Decimals.parse(text).orElse(0) == 0 ? Lengths.inUnits(text, RADIANS) : OptionalDouble.empty();
    }

    private static Optional<AffineTransform> function(String name, double[] v) {
        return Optional.ofNullable(
                switch (name + "/" + v.length) {
                    case "matrix/6" -> new AffineTransform(v);
                    case "translate/2" -> AffineTransform.getTranslateInstance(v[0], v[1]);
                    case "translate/1", "translatex/1" -> AffineTransform.getTranslateInstance(v[0], 0);
                    case "translatey/1" -> AffineTransform.getTranslateInstance(0, v[0]);
                    case "scale/1", "scale/2" -> AffineTransform.getScaleInstance(v[0], v[v.length - 1]);
                    case "scalex/1" -> AffineTransform.getScaleInstance(v[0], 1);
                    case "scaley/1" -> AffineTransform.getScaleInstance(1, v[0]);
                    case "rotate/1" -> AffineTransform.getRotateInstance(v[0]);
                    case "skewx/1" -> AffineTransform.getShearInstance(Math.tan(v[0]), 0);
                    case "skewy/1" -> AffineTransform.getShearInstance(0, Math.tan(v[0]));
                    default -> null;
                });
    }
}
