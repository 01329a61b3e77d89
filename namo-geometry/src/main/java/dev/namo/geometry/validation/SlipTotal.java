package dev.namo.geometry.validation;

import dev.namo.api.Pose;
import dev.namo.api.internal.Tolerances;

/** The sum of the small errors in a plan. Each is allowed by itself, but together they must not add up to a motion. */
final class SlipTotal {
    /** An error this small comes from rounding to a few decimals in a file, and is not counted. */
    private static final double ROUNDING = Tolerances.OVERLAP / 4;

    private double total;

    /** Whether two poses that must be equal are near enough. */
    static boolean areSame(Pose a, Pose b) {
        return a.distanceTo(b) <= Tolerances.POSE && Math.abs(a.turnTo(b)) <= Tolerances.POSE;
    }

    /** Counts an error, and throws if the sum has become too large. */
    void add(double metres) {
        total += Math.max(0, metres - ROUNDING);
        if (total > Tolerances.TOTAL_SLIP) {
            throw new BrokenRule(Rule.CONTINUITY, "small jumps and slips add up to more than 2 cm");
        }
    }
}
