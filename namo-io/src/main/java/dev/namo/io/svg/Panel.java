package dev.namo.io.svg;

import dev.namo.api.Layer;
import dev.namo.api.Point;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Layers between two axes, under a heading and a legend. */
public final class Panel {
    private static final double PAGE_WIDTH = 960;
    private static final double LEFT = 80;
    private static final double WIDTH = 850;
    private static final double TITLE = 34;
    private static final double ABOVE = 48;
    private static final double BELOW = 40;
    private static final double TALLEST = 760;
    private static final double LOWEST = 170;
    private static final double LETTER = 6.2;

    private final String heading;
    private final String unit;
    private final List<Layer> layers;
    private final Axis x;
    private final Axis y;

    private Panel(String heading, String unit, List<Layer> layers, Axis x, Axis y) {
        this.heading = Objects.requireNonNull(heading, "heading");
        this.unit = unit;
        this.layers = layers;
        this.x = x;
        this.y = y;
    }

    public static Panel fromAbove(String heading, List<Layer> given) {
        List<Layer> layers = given.stream().map(Panel::still).toList();
        Envelope used = extent(layers);
        Axis x = Axis.around(used.getMinX(), used.getMaxX(), 0.02, WIDTH);
        Axis y = Axis.around(used.getMinY(), used.getMaxY(), 0.02, TALLEST);
        double scale = Math.min(x.scale(), y.scale());
        return new Panel(
                heading,
                "metres",
                layers,
                x.atScale(scale).atLeast(WIDTH),
                y.atScale(scale).atLeast(LOWEST));
    }

    public static Panel overTime(String heading, List<Layer> given) {
        List<Layer> layers = given.stream().map(Panel::still).toList();
        Envelope used = extent(layers);
        Axis x = Axis.around(used.getMinX(), used.getMaxX(), 0, WIDTH);
        return new Panel(heading, "seconds", layers, x, Axis.around(used.getMinY(), used.getMaxY(), 0.06, LOWEST));
    }

    public static Panel overLogTime(String heading, List<Layer> given) {
        List<Layer> layers = given.stream().map(Panel::still).toList();
        Envelope used = extent(layers);
        Axis x = Axis.decades(used.getMinX(), used.getMaxX(), WIDTH);
        return new Panel(heading, "seconds", layers, x, new Axis(0, 1.05 * Math.max(1, used.getMaxY()), 2 * LOWEST));
    }

    /** A chart does not play, so of the timed marks it shows those that never go, as a still picture does. */
    private static Layer still(Layer layer) {
        List<Layer.Mark> marks = layer.marks().stream()
                .filter(mark -> !(mark instanceof Layer.Timed timed) || Double.isInfinite(timed.until()))
                .map(mark -> mark instanceof Layer.Timed timed ? timed.mark() : mark)
                .toList();
        return new Layer(layer.name(), layer.colour(), marks);
    }

    private static Envelope extent(List<Layer> layers) {
        Envelope used = new Envelope();
        layers.stream()
                .flatMap(layer -> layer.marks().stream())
                .flatMap(Panel::lines)
                .flatMap(List::stream)
                .forEach(point -> used.expandToInclude(point.x(), point.y()));
        return used.isNull() ? new Envelope(0.1, 1, 0, 1) : used;
    }

    private static Stream<List<Point>> lines(Layer.Mark mark) {
        if (mark instanceof Layer.Patch patch) {
            return Stream.concat(Stream.of(patch.shape().outline()), patch.shape().holes().stream());
        }
        return mark instanceof Layer.Line line && !line.points().isEmpty() ? Stream.of(line.points()) : Stream.empty();
    }

    /** The SVG document of panels, one below the other. */
    public static String page(String title, List<Panel> panels) {
        double height = TITLE + panels.stream().mapToDouble(Panel::height).sum();
        Markup svg = new Markup().openPage(title, PAGE_WIDTH, height);
        svg.open("g", "font-size", 12, "fill", Palette.TEXT);
        svg.text("text", title, "x", LEFT, "y", TITLE - 8, "font-size", 16, "font-weight", "bold");
        double top = TITLE;
        for (Panel panel : panels) {
            svg.open("g", "transform", "translate(" + Markup.number(LEFT) + " " + Markup.number(top + ABOVE) + ")");
            panel.axes(svg);
            panel.legend(svg);
            panel.layers.forEach(layer -> panel.marks(layer, svg));
            svg.close();
            top += panel.height();
        }
        return svg.close().close().toString();
    }

    private double height() {
        return ABOVE + y.pixels() + BELOW;
    }

    private void axes(Markup svg) {
        svg.text("text", heading, "y", -28, "font-weight", "bold");
        svg.leaf("rect", "width", x.pixels(), "height", y.pixels(), "fill", Palette.FLOOR, "stroke", Palette.GRID);
        for (BigDecimal tick : x.ticks(true)) {
            double at = x.place(tick.doubleValue());
            svg.leaf("line", "x1", at, "x2", at, "y2", y.pixels(), "stroke", Palette.GRID);
            svg.text("text", tick.toPlainString(), "x", at, "y", y.pixels() + 16, "text-anchor", "middle");
        }
        for (BigDecimal tick : y.ticks(false)) {
            double at = y.pixels() - y.place(tick.doubleValue());
            svg.leaf("line", "y1", at, "y2", at, "x2", x.pixels(), "stroke", Palette.GRID);
            svg.text("text", tick.toPlainString(), "x", -6, "y", at + 4, "text-anchor", "end");
        }
        svg.text("text", unit, "x", x.pixels(), "y", y.pixels() + 32, "text-anchor", "end");
    }

    private void legend(Markup svg) {
        double left = 0;
        for (Layer layer : layers) {
            if (!layer.marks().isEmpty()) {
                double thickness = layer.marks().get(0) instanceof Layer.Patch ? 10 : 2;
                svg.leaf(
                        "rect",
                        "x",
                        left,
                        "y",
                        -14 - thickness / 2,
                        "width",
                        14,
                        "height",
                        thickness,
                        "fill",
                        Palette.of(layer));
                svg.text("text", layer.name(), "x", left + 19, "y", -10);
                left += 36 + LETTER * layer.name().length();
            }
        }
    }

    private void marks(Layer layer, Markup svg) {
        svg.open(
                "g",
                "stroke",
                Palette.of(layer),
                "stroke-linejoin",
                "round",
                "fill-rule",
                "evenodd",
                "fill-opacity",
                0.5);
        for (Layer.Mark mark : layer.marks()) {
            boolean filled = mark instanceof Layer.Patch;
            String data = lines(mark)
                    .map(points -> View.line(points, this::place) + (filled ? "Z" : ""))
                    .collect(Collectors.joining());
            svg.leaf("path", "d", data, "fill", filled ? Palette.of(layer) : "none");
        }
        svg.close();
    }

    private String place(Point point) {
        return Markup.number(x.place(point.x())) + " " + Markup.number(y.pixels() - y.place(point.y()));
    }
}
