package dev.namo.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RandomNumbersTest {
    /** Powers of two, and bounds for which many draws are rejected. */
    private static final int[] BOUNDS = {1, 2, 3, 7, 64, 1000, 1 << 30, (1 << 30) + 1, Integer.MAX_VALUE};

    @Test
    void splitMixGivesTheNumbersOfSplittableRandom() {
        for (long seed = -20; seed < 20; seed++) {
            SplitMix ours = new SplitMix(seed);
            SplittableRandom theirs = new SplittableRandom(seed);
            for (int bound : BOUNDS) {
                long wide = (long) bound << 32;
                assertThat(ours.nextInt(bound)).isEqualTo(theirs.nextInt(bound));
                assertThat(ours.nextInt(-5, bound - 5)).isEqualTo(theirs.nextInt(-5, bound - 5));
                assertThat(ours.nextLong(wide)).isEqualTo(theirs.nextLong(wide));
                assertThat(ours.nextBoolean()).isEqualTo(theirs.nextBoolean());
                assertThat(ours.nextDouble(-0.4, bound)).isEqualTo(theirs.nextDouble(-0.4, bound));
                ours = ours.split();
                theirs = theirs.split();
            }
        }
    }

    @Test
    void portableRandomGivesTheNumbersOfRandom() {
        for (long seed = -20; seed < 20; seed++) {
            Random ours = new PortableRandom(seed);
            Random theirs = new Random(seed);
            for (int bound : BOUNDS) {
                assertThat(ours.nextInt(bound)).isEqualTo(theirs.nextInt(bound));
                assertThat(ours.nextGaussian()).isCloseTo(theirs.nextGaussian(), within(1e-14));
            }
        }
    }

    @Test
    void anEmptyRangeIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new SplitMix(1).nextInt(3, 3));
        assertThatIllegalArgumentException().isThrownBy(() -> new PortableRandom(1).nextInt(0));
    }
}
