package dev.namo.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortableMathTest {
    private static double worstUlps(DoubleUnaryOperator ours, DoubleUnaryOperator exact, double from, double to) {
        return new Random(1)
                .doubles(20_000, from, to)
                .map(x -> Math.abs(ours.applyAsDouble(x) - exact.applyAsDouble(x)) / Math.ulp(exact.applyAsDouble(x)))
                .max()
                .orElseThrow();
    }

    @Test
    void isWithinThreeUnitsInTheLastPlace() {
        assertThat(new double[] {
                    worstUlps(PortableMath::sin, StrictMath::sin, -7, 7),
                    worstUlps(PortableMath::cos, StrictMath::cos, -7, 7),
                    worstUlps(PortableMath::sin, StrictMath::sin, -1e6, 1e6),
                    worstUlps(PortableMath::tan, StrictMath::tan, -7, 7),
                    worstUlps(PortableMath::atan, StrictMath::atan, -3, 3),
                    worstUlps(y -> PortableMath.atan2(y, -0.7), y -> StrictMath.atan2(y, -0.7), -9, 9),
                    worstUlps(PortableMath::asin, StrictMath::asin, -1, 1),
                    worstUlps(PortableMath::acos, StrictMath::acos, -1, 1),
                    worstUlps(PortableMath::exp, StrictMath::exp, -740, 700),
                    worstUlps(PortableMath::expm1, StrictMath::expm1, -2, 2),
                    worstUlps(PortableMath::log, StrictMath::log, 0, 3),
                    worstUlps(PortableMath::log, StrictMath::log, 0, 1e300),
                    worstUlps(PortableMath::log, StrictMath::log, 0, 1e-310)
                })
                .satisfies(all -> assertThat(Arrays.stream(all)).allMatch(ulps -> ulps <= 3));
    }

    @Test
    void roundsAndTakesRemaindersAsTheJvmDoes() {
        double[] special = {-0.0, 0.49999999999999994, 0x1p52 - 0.5, 1e300, Double.NaN, Double.POSITIVE_INFINITY};
        DoubleStream quarters = IntStream.range(0, 40).mapToDouble(count -> count / 4.0);
        DoubleStream any = new Random(1).doubles(500, 0, 100);
        for (double size : DoubleStream.concat(Arrays.stream(special), DoubleStream.concat(quarters, any))
                .toArray()) {
            for (double value : new double[] {size, -size}) {
                assertThat((Object) PortableMath.rint(value)).isEqualTo(Math.rint(value));
                assertThat(PortableMath.round(value)).isEqualTo(Math.round(value));
                for (double divisor : new double[] {0, 1, -0.5, 0.1, 2 * Math.PI}) {
                    assertThat((Object) PortableMath.remainder(value, divisor))
                            .isEqualTo(Math.IEEEremainder(value, divisor));
                }
            }
        }
    }

    @Test
    void agreesExactlyAlongTheAxesAndDiagonals() {
        double[] values = {-1, -0.0, 0, 1};
        for (double y : values) {
            for (double x : values) {
                assertThat((Object) PortableMath.atan2(y, x)).isEqualTo(StrictMath.atan2(y, x));
            }
        }
        for (int quarter = -4; quarter <= 4; quarter++) {
            double angle = quarter * Math.PI / 2;
            assertThat(PortableMath.sin(angle)).isEqualTo(StrictMath.sin(angle));
            assertThat(PortableMath.cos(angle)).isEqualTo(StrictMath.cos(angle));
        }
    }

    @Test
    void keepsTheLimitsAndNotANumber() {
        assertThat(PortableMath.exp(Double.NEGATIVE_INFINITY)).isZero();
        assertThat(PortableMath.exp(1000)).isInfinite();
        assertThat(PortableMath.log(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(PortableMath.atan(Double.POSITIVE_INFINITY)).isEqualTo(Math.PI / 2);
        assertThat(PortableMath.pow(3, 4)).isEqualTo(81);
        assertThat(PortableMath.pow(2, -3)).isEqualTo(0.125);
        assertThat(PortableMath.pow(0, 0.5)).isZero();
        assertThat(PortableMath.sin(Double.POSITIVE_INFINITY)).isNaN();
        assertThat(PortableMath.acos(1.5)).isNaN();
        assertThat(PortableMath.log(-1)).isNaN();
        assertThat(PortableMath.exp(Double.NaN)).isNaN();
    }
}
