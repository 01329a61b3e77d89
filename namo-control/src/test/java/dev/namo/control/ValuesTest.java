package dev.namo.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.control.body.Arm;
import dev.namo.control.body.Humanoid;
import dev.namo.control.body.Leg;
import dev.namo.control.simulation.Noise;
import dev.namo.control.walk.Gait;
import java.util.List;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void equalSettingsMakeEqualValues() {
        assertThat(Humanoid.hrp2().withArm(Arm.hrp2()))
                .isEqualTo(Humanoid.hrp2())
                .hasSameHashCodeAs(Humanoid.hrp2());
        assertThat(Humanoid.hrp2().withArm(Arm.hrp2().withSwivel(0))).isNotEqualTo(Humanoid.hrp2());
        assertThat(Noise.NONE.withPose(0.02).withForce(2).withDelay(0.05).withFriction(0.3))
                .isEqualTo(Noise.TYPICAL);
        assertThat(Gait.standard().withFootOffset(0.1).withStepHeight(0.03))
                .extracting(Gait::footOffset, Gait::stepHeight, Gait::stride)
                .containsExactly(0.1, 0.03, 0.2);
    }

    @Test
    void badValuesAreRefusedByName() {
        assertThatThrownBy(() -> Gait.standard().withStrides(0.2, 0)).hasMessageStartingWith("sideStride must be");
        assertThatThrownBy(() -> Noise.NONE.withDelay(2)).hasMessageStartingWith("delay must be");
        assertThatThrownBy(() -> Arm.hrp2().withShoulder(0.2, -1)).hasMessageStartingWith("shoulderHeight must be");
        assertThatThrownBy(() -> Leg.hrp2().withJoints(List.of())).hasMessageContaining("6 joints");
        assertThatThrownBy(() -> Humanoid.hrp2().withLeg(Leg.hrp2(), 0.8))
                .hasMessageStartingWith("waistHeight must be");
    }
}
