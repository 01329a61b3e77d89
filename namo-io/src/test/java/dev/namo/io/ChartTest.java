package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Layer;
import dev.namo.api.Point;
import dev.namo.api.Shape;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ChartTest {
    private static Layer line(String name, Point... points) {
        return new Layer(name, 0x0000ff, List.of(new Layer.Line(List.of(points))));
    }

    @Test
    void floorHasOneScaleWhereverItLies() {
        Function<Double, String> squareAt = x -> Chart.titled("t")
                .fromAbove("floor", List.of(new Layer("box", 0, List.of(new Layer.Patch(Shape.box(x, 0, x + 2, 2))))))
                .toSvg();
        String path = "d=\"M59.62 745.38 790.38 745.38 790.38 14.62 59.62 14.62Z\"";
        assertThat(squareAt.apply(0.0)).contains(path, ">metres<");
        assertThat(squareAt.apply(1e6)).contains(path, ">1000001<");
    }

    @Test
    void timeSpansThePanelWithRoundTicks() {
        String svg = Chart.titled("t")
                .overTime("force", List.of(line("ahead", Point.of(0, 0), Point.of(100, 0.3))))
                .toSvg();
        assertThat(svg).contains("M0 160.89 850 9.11", ">100<", ">0.3<", ">seconds<", "#0000ff");
    }

    @Test
    void showsTheTimedMarksThatNeverGo() {
        Layer.Mark stays = new Layer.Patch(Shape.box(0, 0, 2, 2));
        Layer.Mark goes = new Layer.Patch(Shape.box(5, 5, 6, 6));
        Function<List<Layer.Mark>, String> chartOf = marks -> Chart.titled("t")
                .fromAbove("floor", List.of(new Layer("seen", 0, marks)))
                .toSvg();
        assertThat(chartOf.apply(
                        List.of(new Layer.Timed(goes, 0, 1), new Layer.Timed(stays, 1, Double.POSITIVE_INFINITY))))
                .isEqualTo(chartOf.apply(List.of(stays)));
    }

    @Test
    void textStaysTextAndNothingToDrawIsNoError() {
        String svg = Chart.titled("<b>")
                .overTime("a & b", List.of(line("\"><script>", Point.of(1, 1)), line("none")))
                .fromAbove("empty", List.of())
                .toSvg();
        assertThat(svg).contains("&lt;b&gt;", "a &amp; b").doesNotContain("<script>", "NaN");
    }
}
