package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Robot;
import dev.namo.examples.physics.Simulation;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class DrivingBenchmarkTest {
    @Test
    void everyBaseArrivesAtSpeedWithoutTouchingAWall() {
        DrivingBenchmark.BASES.forEach((name, base) -> {
            for (int seed : new int[] {1000, 1002}) {
                Simulation run = DrivingBenchmark.run(base, seed);
                assertThat(run.arrived())
                        .as("%s %d: %s", name, seed, run.incidents())
                        .isTrue();
                assertThat(run.touchedWall()).isFalse();
                assertThat(run.speed()).isGreaterThan(0.4 * base.speed());
                assertThat(run.trueMoves()).isPositive().isEqualTo(run.misses().size());
            }
        });
    }

    @Test
    void boxLeavesItselfRoomToTurnAfterItsLastPush() {
        Robot box = Objects.requireNonNull(DrivingBenchmark.BASES.get("Box"));

        assertThat(DrivingBenchmark.run(box, 72).speed()).isGreaterThan(0.4 * box.speed());
    }
}
