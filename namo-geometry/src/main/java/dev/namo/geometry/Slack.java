package dev.namo.geometry;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;

/** The small errors that a plan is allowed, and their running sum, which keeps them from adding up to a motion. */
final class Slack {
    /** The overlap that counts as touching, in metres. */
    static final double OVERLAP = 1e-4;

    /** The difference between poses that must be equal, in metres and in radians. */
    static final double DRIFT = 1e-3;

    /** The angle by which a cone or a direction may be missed. */
    static final double ANGLE = PortableMath.toRadians(1);

    private static final double TOTAL = 0.02;

    /** Rounding to a few decimals in a file is no slip. */
    private static final double ROUNDING = OVERLAP / 4;

    private double slipped;

    static boolean same(Pose a, Pose b) {
        return a.distanceTo(b) <= DRIFT && Math.abs(a.turnTo(b)) <= DRIFT;
    }

    /** Whether two poses differ by no more than the rounding of a double. */
    static boolean isExactly(Pose a, Pose b) {
        return a.distanceTo(b) + Math.abs(a.turnTo(b)) < 1e-9;
    }

    void slip(double metres) {
        slipped += Math.max(0, metres - ROUNDING);
        if (slipped > TOTAL) {
            throw new BrokenRule(Violation.Rule.CONTINUITY, "small jumps and slips add up to more than 2 cm");
        }
    }
}
