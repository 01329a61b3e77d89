package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Obstacle;
import dev.namo.api.Shape;
import dev.namo.control.balance.ObjectModel;
import dev.namo.control.simulation.Noise;
import dev.namo.control.simulation.SimulatedLoad;
import org.junit.jupiter.api.Test;

class ControlBenchmarkTest {
    @Test
    void modelKeepsTheRobotSteadierThanReacting() {
        ControlBenchmark.Comparison table = ControlBenchmark.compare(55, Noise.TYPICAL, 1);
        assertThat(table.viscous().zmpSd()).isLessThan(table.reactive().zmpSd());
        assertThat(table.viscous().trajectoryMse()).isLessThan(table.reactive().trajectoryMse());
    }

    @Test
    void shortPushTeachesTheTrueModel() {
        Obstacle table =
                Obstacle.builder("table", Shape.rectangle(1, 1)).mass(30).build();
        Noise sensorOnly = Noise.NONE.withForce(2);
        ObjectModel model = PushTrial.learn(new SimulatedLoad(table, sensorOnly, 1), sensorOnly, true);
        assertThat(model.viscousFriction()).isCloseTo(120, within(6.0));
        assertThat(model.mass()).isCloseTo(30, within(6.0));
    }
}
