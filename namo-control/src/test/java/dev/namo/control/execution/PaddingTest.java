package dev.namo.control.execution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.internal.SafetyMargin;
import org.junit.jupiter.api.Test;

class PaddingTest {
    private static double padAtGap(double gap) {
        World world = World.builder()
                .bounds(0, 0, 5, 5)
                .fixed(Shape.box(4, 0, 5, 5))
                .movable("cart", Shape.box(3, 2, 4 - gap, 3), 10)
                .build();
        Problem problem = Floors.twoDoors().toBuilder().world(world).to(1, 4);
        return SafetyMargin.of(problem, 0.08, 0.02, Budget.unlimited().start())
                .pads()
                .get("cart");
    }

    @Test
    void objectIsGrownAsFarAsItHasRoomAndShrunkOnlyIfItOverlaps() {
        assertThat(padAtGap(0.5)).isEqualTo(0.08);
        assertThat(padAtGap(0.044)).isEqualTo(0.04);
        assertThat(padAtGap(0.012)).isEqualTo(0.01);
        assertThat(padAtGap(0.001)).isZero();
        assertThat(padAtGap(-0.004)).isEqualTo(-0.005);
    }
}
