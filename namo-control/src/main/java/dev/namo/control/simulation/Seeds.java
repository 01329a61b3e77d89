package dev.namo.control.simulation;

import dev.namo.api.internal.PortableRandom;
import dev.namo.api.internal.SplitMix;
import java.util.Random;

/** Sources of noise. */
final class Seeds {
    private Seeds() {}

    /** {@link Random} gives the same numbers on every JDK, but nearly the same first ones for seeds 1, 2 and 3. */
    static Random random(long seed) {
        return new PortableRandom(new SplitMix(seed).nextLong());
    }
}
