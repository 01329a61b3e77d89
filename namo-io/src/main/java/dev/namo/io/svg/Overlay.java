package dev.namo.io.svg;

import dev.namo.api.Layer;
import dev.namo.io.svg.Timeline.Keyframe;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Paints layers. Marks that come and go in the same frames share one path, which keeps a picture of many small. */
final class Overlay {
    private static final double PATCH_OPACITY = 0.5;
    private static final double FRAMES = 400;

    private final List<Layer> layers;
    private final View view;
    private final Markup svg;

    /** The fractions of the loop between which a mark shows. */
    private record Span(double from, double until) {}

    Overlay(List<Layer> layers, View view, Markup svg) {
        this.layers = layers;
        this.view = view;
        this.svg = svg;
    }

    /** With no timeline, and in a viewer that cannot animate, the marks that never go are shown. */
    void draw(@Nullable Timeline timeline) {
        for (Layer layer : layers) {
            Map<Span, StringBuilder> patches = new LinkedHashMap<>();
            Map<Span, StringBuilder> lines = new LinkedHashMap<>();
            for (Layer.Mark mark : layer.marks()) {
                Layer.Timed timed =
                        mark instanceof Layer.Timed it ? it : new Layer.Timed(mark, 0, Double.POSITIVE_INFINITY);
                Span span = span(timed, timeline);
                if (timed.mark() instanceof Layer.Patch patch) {
                    patches.computeIfAbsent(span, it -> new StringBuilder()).append(view.outline(patch.shape()));
                } else if (timed.mark() instanceof Layer.Line line
                        && !line.points().isEmpty()) {
                    lines.computeIfAbsent(span, it -> new StringBuilder())
                            .append(View.line(line.points(), view::point));
                }
            }
            svg.open("g", "stroke", Palette.of(layer), "stroke-linecap", "round", "pointer-events", "none");
            // The stroke hides the seams between patches that touch.
            svg.open("g", "fill", Palette.of(layer), "stroke-width", 1, "opacity", PATCH_OPACITY);
            patches.forEach((span, data) -> path(span, data, timeline));
            svg.close().open("g", "fill", "none", "stroke-width", 2);
            lines.forEach((span, data) -> path(span, data, timeline));
            svg.close().close();
        }
    }

    private static Span span(Layer.Timed mark, @Nullable Timeline timeline) {
        boolean stays = Double.isInfinite(mark.until());
        if (timeline == null) {
            return new Span(0, stays ? 1 : 0);
        }
        return new Span(
                mark.from() == 0 ? 0 : frame(timeline.timeAfter(mark.from())),
                stays ? 1 : mark.until() == 0 ? 0 : frame(timeline.timeAfter(mark.until())));
    }

    private static double frame(double time) {
        return Math.rint(time * FRAMES) / FRAMES;
    }

    private void path(Span span, CharSequence data, @Nullable Timeline timeline) {
        if (span.from() == span.until()) {
            return;
        }
        String last = span.until() == 1 ? "1" : "0";
        svg.open("path", "d", data, "opacity", last);
        if (timeline != null) {
            List<Keyframe> keys = List.of(
                    new Keyframe(span.from(), span.from() == 0 ? "1" : "0"),
                    new Keyframe(span.from(), "1"),
                    new Keyframe(span.until(), "1"),
                    new Keyframe(span.until(), last));
            timeline.animate(svg, keys, "animate", "attributeName", "opacity");
        }
        svg.close();
    }
}
