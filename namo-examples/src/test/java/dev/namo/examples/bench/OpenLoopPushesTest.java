package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.action.ActionSpaces;
import org.junit.jupiter.api.Test;

class OpenLoopPushesTest {
    @Test
    void theReadmesSofaEndsWhereItsPlanSaysInBox2d() {
        Problem readme =
                OpenLoopPushes.room(OpenLoopPushes.README_ROBOT, ActionSpaces.stablePush(), Pose.of(4, 2.5), 4);

        assertThat(OpenLoopPushes.error(readme)).isLessThan(0.1);
    }
}
