package dev.namo.examples.properties;

import java.util.List;
import java.util.SplittableRandom;

/** Random choices that favour round numbers, since only those give equal sizes and exact contacts. */
final class Dice {
    private final SplittableRandom random;

    /** What lengths are multiples of, or 0 for any real. */
    private final double grain;

    /** The gap of a contact. For some seeds it is an overlap so slight that the validator takes it for a touch. */
    private final double touch;

    Dice(long seed) {
        random = new SplittableRandom(seed);
        grain = oneOf(0.1, 0.1, 0.05, 0.25, 0.0);
        touch = seed % 4 == 2 ? -3e-5 : 0;
    }

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    @SafeVarargs
    final <T> T oneOf(T... values) {
        return values[random.nextInt(values.length)];
    }

    <T> T among(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    /** A length in a range, which is mostly a round one. */
    double length(double least, double most) {
        double any = random.nextDouble(least, most);
        return grain == 0 ? any : Math.max(least, Math.min(most, grain * Math.rint(any / grain)));
    }

    /** A heading, which is mostly along an axis. */
    double heading() {
        return oneOf(0.0, 0.0, 0.0, Math.PI / 2, -Math.PI / 2, Math.PI, Math.PI / 4, angle());
    }

    double angle() {
        return random.nextDouble(-Math.PI, Math.PI);
    }

    /** The gap of a contact: mostly none, else a little room or an overlap up to what is forgiven by default. */
    double gap() {
        return oneOf(touch, touch, touch, 0.1, 0.01, 0.001, -0.001, -0.01, -0.02, -0.05);
    }
}
