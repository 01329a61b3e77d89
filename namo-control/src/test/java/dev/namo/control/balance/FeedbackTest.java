package dev.namo.control.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FeedbackTest {
    @Test
    void zmpFeedbackRemovesASteadyErrorDespiteDelay() {
        ZmpFeedback feedback = new ZmpFeedback(0.814, 0.001);
        double[] errors = new double[10_000];
        for (int tick = 50; tick < errors.length; tick++) {
            double shift = feedback.update(errors[tick - 50]);
            errors[tick] = shift - feedback.acceleration() * 0.814 / 9.81 + 0.02;
        }
        assertThat(Arrays.stream(errors).map(Math::abs).max().orElseThrow()).isLessThan(0.026);
        assertThat(errors[errors.length - 1]).isCloseTo(0, within(1e-4));
    }

    @Test
    void handYieldsTenCentimetresToAHundredNewtonsWithoutOvershoot() {
        HandImpedance hand = HandImpedance.horizontal(0.001);
        double[] offsets =
                IntStream.range(0, 5000).mapToDouble(tick -> hand.update(100)).toArray();
        assertThat(offsets).isSorted();
        assertThat(offsets[4999]).isCloseTo(0.1, within(1e-5));
        assertThat(hand.isStopped()).isFalse();
    }

    @Test
    void handStopsSoftlyAtItsLimitAgainstAWall() {
        HandImpedance hand = HandImpedance.horizontal(0.001);
        double command = 0;
        double force = 0;
        double most = 0;
        for (int tick = 0; tick < 10_000; tick++) {
            double pace = hand.pace();
            command += pace * 0.2 * 0.001;
            force = 3000 * (command + hand.update(-force));
            most = Math.max(most, force);
            assertThat(hand.pace()).isCloseTo(pace, within(0.02));
        }
        assertThat(hand.isStopped()).isTrue();
        assertThat(most).isBetween(140.0, 150.0);
    }

    @Test
    void verticalImpedanceIsSofter() {
        HandImpedance hand = HandImpedance.vertical(0.01);
        IntStream.range(0, 1000).forEach(tick -> hand.update(1));
        assertThat(hand.update(1)).isCloseTo(0.01, within(1e-6));
    }

    @Test
    void reactiveStrategyHoldsTheLastCyclesMean() {
        ReactiveForce reactive = new ReactiveForce();
        DoubleStream.of(10, 20).forEach(reactive::sense);
        assertThat(reactive.nextCycle()).isEqualTo(15);
        assertThat(reactive.nextCycle()).isEqualTo(15);
        reactive.sense(4);
        assertThat(reactive.nextCycle()).isEqualTo(4);
    }
}
