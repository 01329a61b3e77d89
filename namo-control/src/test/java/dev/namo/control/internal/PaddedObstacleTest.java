package dev.namo.control.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Obstacle;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaddedObstacleTest {
    @Test
    void itForwardsAllButWhatFollowsFromItsShape() {
        List<String> inherited = Arrays.stream(PaddedObstacle.class.getMethods())
                .filter(method -> method.getDeclaringClass() == Obstacle.class)
                .map(method -> method.getName())
                .toList();

        assertThat(inherited).containsExactlyInAnyOrder("footprint", "toBuilder");
    }
}
