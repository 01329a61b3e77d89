package dev.namo.control.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ObjectModelTest {
    private static final int COUNT = 2000;
    private static final double[] VELOCITIES = samples(i -> 0.1 + 0.1 * Math.sin(i / 50.0));
    private static final double[] ACCELERATIONS = samples(i -> 0.2 * Math.cos(i / 50.0));

    private static double[] samples(IntToDoubleFunction value) {
        return IntStream.range(0, COUNT).mapToDouble(value).toArray();
    }

    private static double[] readings(ObjectModel truth, double bias, double noise, long seed) {
        Random random = new Random(seed);
        return samples(i -> truth.force(VELOCITIES[i], ACCELERATIONS[i]) + bias + noise * random.nextGaussian());
    }

    @Property(tries = 100, seed = "1")
    void fitRecoversTheTruthWithinTheNoise(
            @ForAll @DoubleRange(min = 10, max = 100) double mass,
            @ForAll @DoubleRange(min = 10, max = 400) double friction,
            @ForAll @DoubleRange(min = -10, max = 10) double bias,
            @ForAll @DoubleRange(max = 5) double noise,
            @ForAll long seed) {
        ObjectModel fitted =
                ObjectModel.fit(VELOCITIES, ACCELERATIONS, readings(ObjectModel.of(mass, friction), bias, noise, seed));
        // Five standard errors: the noise over the root of the count and the spread of each regressor.
        double error = 5 * noise / Math.sqrt(COUNT) + 1e-9;
        assertThat(fitted.mass()).isCloseTo(mass, within(error / 0.14));
        assertThat(fitted.viscousFriction()).isCloseTo(friction, within(error / 0.07));
        assertThat(fitted.bias()).isCloseTo(bias, within(error * Math.sqrt(3)));
    }

    @Property(tries = 50, seed = "2")
    void noMassIsFittedWhereTheDataShowsNone(@ForAll @DoubleRange(max = 5) double noise, @ForAll long seed) {
        double[] forces = readings(ObjectModel.of(0, 120), 3, noise, seed);
        assertThat(ObjectModel.fit(VELOCITIES, ACCELERATIONS, forces)).isEqualTo(ObjectModel.fit(VELOCITIES, forces));
        assertThat(ObjectModel.fit(VELOCITIES, new double[COUNT], forces).viscousFriction())
                .isCloseTo(120, within(8.0));
    }

    @Test
    void refusesDataThatFixesNoModel() {
        double[] three = {1, 2, 3};
        assertThatThrownBy(() -> ObjectModel.fit(new double[] {1, 1, 1}, three)).hasMessageContaining("two different");
        assertThatThrownBy(() -> ObjectModel.fit(new double[0], new double[0])).hasMessageContaining("two different");
        assertThatThrownBy(() -> ObjectModel.fit(new double[] {1, 2}, three))
                .hasMessageContaining("2 velocities for 3");
        assertThatThrownBy(() -> ObjectModel.fit(three, new double[] {1, Double.NaN, 1}))
                .hasMessageContaining("forces");
    }
}
