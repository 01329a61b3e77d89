package dev.namo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShapeTest {
    private static final Shape DESK = Shape.polygon(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2);

    @Test
    void takesEitherWindingClosedOrNotWithRepeats() {
        Shape clockwise = Shape.polygon(0, 2, 1, 2, 1, 2, 1, 1, 2, 1, 2, 0, 0, 0, 0, 2);

        assertThat(clockwise).isEqualTo(DESK);
    }

    @Test
    void measuresAConcaveShapeFarFromTheOrigin() {
        Shape far = DESK.at(Pose.of(5e6, -5e6));

        assertThat(far.area()).isCloseTo(3, within(1e-9));
        assertThat(far.centroid().x() - 5e6).isCloseTo(5.0 / 6, within(1e-8));
        assertThat(Shape.rectangle(3, 4).radiusOfGyration()).isCloseTo(Math.sqrt(25.0 / 12), within(1e-12));
    }

    @Test
    void goesToJtsAndBackWithItsHoles() {
        Shape frame = Shape.box(0, 0, 4, 4).withHoles(List.of(Shape.box(1, 1, 2, 2)));

        assertThat(frame.toJts().getArea()).isEqualTo(15).isEqualTo(frame.area());
        assertThat(Shape.fromJts(frame.toJts()).toJts().equalsTopo(frame.toJts()))
                .isTrue();
    }

    @Test
    void refusesBadPolygonsAndSaysWhere() {
        assertThatThrownBy(() -> Shape.polygon(0, 0, 2, 2, 2, 0, 0, 2))
                .hasMessageContaining("crosses itself at (1.000, 1.000)");
        assertThatThrownBy(() -> Shape.polygon(0, 0, 1, 1, 2, 2)).hasMessageContaining("has no area");
        assertThatThrownBy(() -> Shape.polygon(0, 0, 1, 0, Double.NaN, 2)).hasMessageContaining("x must be a finite");
        assertThatThrownBy(() -> Shape.box(1, 0, 0, 1)).hasMessageContaining("xmin < xmax");
        assertThatThrownBy(() -> DESK.withHoles(List.of(Shape.box(5, 5, 6, 6)))).hasMessageContaining("hole outside");
        assertThatThrownBy(() -> Shape.box(0, 0, 4, 4).withHoles(List.of(Shape.box(0, 1, 2, 2))))
                .hasMessageContaining("has a hole that crosses or runs along an edge");
    }
}
