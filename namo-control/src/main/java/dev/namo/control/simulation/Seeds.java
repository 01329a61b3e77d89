package dev.namo.control.simulation;

import java.util.Random;
import java.util.SplittableRandom;

/** Sources of noise. */
final class Seeds {
    private Seeds() {}

    /** {@link Random} gives the same numbers on every JDK, but nearly the same first ones for seeds 1, 2 and 3. */
    static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }
}
