package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import org.junit.jupiter.api.Test;

class WallBenchmarkTest {
    private static final WallBenchmark.WallRun CLEAN = new WallBenchmark.WallRun(true, false);

    @Test
    void cartBesideAWallIsMovedWithoutTouchingIt() {
        for (int seed : new int[] {0, 1, 2, 5}) {
            for (ActionSpace actions : List.of(ActionSpaces.grasp(), ActionSpaces.drag())) {
                assertThat(WallBenchmark.controlled(actions, seed))
                        .as("%s, seed %d", actions, seed)
                        .isEqualTo(CLEAN);
            }
        }
        assertThat(WallBenchmark.executed(ActionSpaces.drag(), 2)).isEqualTo(CLEAN);
    }
}
