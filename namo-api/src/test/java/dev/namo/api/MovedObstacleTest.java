package dev.namo.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MovedObstacleTest {
    @Test
    void itForwardsAllButWhatFollowsFromItsPose() {
        List<String> inherited = Arrays.stream(MovedObstacle.class.getMethods())
                .filter(method -> method.getDeclaringClass() == Obstacle.class)
                .map(method -> method.getName())
                .toList();

        assertThat(inherited).containsExactlyInAnyOrder("footprint", "toBuilder");
    }
}
