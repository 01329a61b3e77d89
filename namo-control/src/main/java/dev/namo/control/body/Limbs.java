package dev.namo.control.body;

import dev.namo.api.internal.PortableMath;
import dev.namo.control.Side;
import java.util.List;
import java.util.Locale;

/** The geometry and the checks that legs and arms have in common. */
final class Limbs {
    private static final double ROUNDING = 1e-7;

    private Limbs() {}

    static void requireCount(String what, int count, int expected) {
        if (count != expected) {
            throw new IllegalArgumentException("the limb needs " + expected + " " + what + ", but has " + count);
        }
    }

    static List<Joint> copyOf(List<Joint> joints, int expected) {
        requireCount("joints", joints.size(), expected);
        return List.copyOf(joints);
    }

    /** How far the hinge between two links bends, from straight, for their ends to lie a distance apart. */
    static double bend(Side side, String limb, double first, double second, double distance) {
        boolean tooFar = distance > first + second + ROUNDING;
        if (tooFar || distance <= Math.abs(first - second)) {
            String fault = tooFar ? "stretch beyond its %.3f m" : "fold to less than %.3f m";
            double limit = tooFar ? first + second : Math.abs(first - second);
            throw new OutOfReachException(
                    "the " + side + " " + limb + " would have to " + String.format(Locale.ROOT, fault, limit));
        }
        return PortableMath.acos(
                Math.min(1, (distance * distance - first * first - second * second) / (2 * first * second)));
    }

    /** The angle between the near link and the line that joins the two links' ends. */
    static double lean(double near, double far, double bend) {
        return PortableMath.atan2(far * PortableMath.sin(bend), near + far * PortableMath.cos(bend));
    }

    static double asin(double sine) {
        return PortableMath.asin(Math.max(-1, Math.min(1, sine)));
    }

    static double[] withinLimits(Side side, List<Joint> joints, double... angles) {
        for (int i = 0; i < angles.length; i++) {
            Joint joint = joints.get(i);
            if (angles[i] < joint.min() - ROUNDING || angles[i] > joint.max() + ROUNDING) {
                throw new OutOfReachException(String.format(
                        Locale.ROOT,
                        "the %s %s would be at %.1f degrees, outside %.0f to %.0f",
                        side,
                        joint.name(),
                        Math.toDegrees(angles[i]),
                        Math.toDegrees(joint.min()),
                        Math.toDegrees(joint.max())));
            }
            angles[i] = Math.max(joint.min(), Math.min(joint.max(), angles[i]));
        }
        return angles;
    }
}
