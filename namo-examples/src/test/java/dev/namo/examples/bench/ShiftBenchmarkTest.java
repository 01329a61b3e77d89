package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.examples.physics.Shift;
import dev.namo.io.MapFile;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ShiftBenchmarkTest {
    @Test
    void aBoxMakesItsFirstDeliveriesAndTouchesNothing() throws IOException {
        Shift shift = new Shift(
                MapFile.read(Path.of("../scenes/lab.yaml")), ShiftBenchmark.BOX, ShiftBenchmark.REPEATABLE, 0, 100);
        for (int delivery = 0; delivery < 2; delivery++) {
            Shift.Trip trip = shift.deliver().orElseThrow();
            assertThat(trip.arrived()).as("%s", trip.incidents()).isTrue();
            assertThat(trip.touchedPerson() || trip.touchedWall()).isFalse();
        }
    }
}
