package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.examples.physics.TeamSimulation;
import org.junit.jupiter.api.Test;

class FleetBenchmarkTest {
    @Test
    void lateBasesTouchNothingButOnlyIfTheyKeepTheOrder() {
        TeamSimulation run = FleetBenchmark.run(3, true);
        assertThat(run.contacts()).isEmpty();
        assertThat(run.arrived()).isTrue();
        assertThat(run.plan().movedObjects()).contains("crate", "box");
        assertThat(run.delays()).isPositive();

        assertThat(FleetBenchmark.run(3, false).contacts()).isNotEmpty();
    }
}
