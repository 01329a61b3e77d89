package dev.namo.control.body;

import dev.namo.api.internal.PortableMath;
import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import dev.namo.control.internal.Check;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An arm with seven joints: shoulder pitch, roll and yaw, elbow, and wrist yaw, pitch and roll. Its tip is the middle
 * of the grip, and the fingers point along the tip's -z.
 */
public final class Arm implements Limb {
    private static final int JOINTS = 7;

    private final double shoulderOffset;
    private final double shoulderHeight;
    private final double upperArm;
    private final double forearm;
    private final double hand;
    private final double swivel;
    private final List<Joint> joints;

    private Arm(
            double shoulderOffset,
            double shoulderHeight,
            double upperArm,
            double forearm,
            double hand,
            double swivel,
            List<Joint> joints) {
        this.shoulderOffset = Check.positive("shoulderOffset", shoulderOffset);
        this.shoulderHeight = Check.positive("shoulderHeight", shoulderHeight);
        this.upperArm = Check.positive("upperArm", upperArm);
        this.forearm = Check.positive("forearm", forearm);
        this.hand = Check.positive("hand", hand);
        this.swivel = Check.finite("swivel", swivel);
        this.joints = Limbs.copyOf(joints, JOINTS);
    }

    /**
     * An arm with HRP-2's upper arm and forearm of 0.25 m each. The rest is assumed: shoulders 0.53 m above the waist
     * and 0.50 m apart, a hand of 0.18 m, a swivel of 20°, and the limits.
     */
    public static Arm hrp2() {
        return new Arm(
                0.25,
                0.53,
                0.25,
                0.25,
                0.18,
                PortableMath.toRadians(20),
                List.of(
                        Joint.ofDegrees("shoulder pitch", -180, 90),
                        Joint.ofDegrees("shoulder roll", -90, 60),
                        Joint.ofDegrees("shoulder yaw", -120, 120),
                        Joint.ofDegrees("elbow", -150, 0),
                        Joint.ofDegrees("wrist yaw", -120, 120),
                        Joint.ofDegrees("wrist pitch", -85, 85),
                        Joint.ofDegrees("wrist roll", -85, 85)));
    }

    /** This arm with its shoulder elsewhere. */
    public Arm withShoulder(double offset, double height) {
        return new Arm(offset, height, upperArm, forearm, hand, swivel, joints);
    }

    /** This arm with other links. */
    public Arm withLengths(double newUpperArm, double newForearm, double newHand) {
        return new Arm(shoulderOffset, shoulderHeight, newUpperArm, newForearm, newHand, swivel, joints);
    }

    /** This arm with another {@link #swivel}. */
    public Arm withSwivel(double value) {
        return new Arm(shoulderOffset, shoulderHeight, upperArm, forearm, hand, value, joints);
    }

    /** This arm with other limits for its seven joints. */
    public Arm withJoints(List<Joint> value) {
        return new Arm(shoulderOffset, shoulderHeight, upperArm, forearm, hand, swivel, value);
    }

    /** How far each shoulder lies to the side of the waist. */
    public double shoulderOffset() {
        return shoulderOffset;
    }

    /** How far each shoulder lies above the waist. */
    public double shoulderHeight() {
        return shoulderHeight;
    }

    /** The length from shoulder to elbow. */
    public double upperArm() {
        return upperArm;
    }

    /** The length from elbow to wrist. */
    public double forearm() {
        return forearm;
    }

    /** The length from the wrist to the middle of the grip. */
    public double hand() {
        return hand;
    }

    /** The elbow's outward turn about the line from shoulder to wrist. It resolves the seventh joint (8.3.2.1). */
    public double swivel() {
        return swivel;
    }

    @Override
    public List<Joint> joints() {
        return joints;
    }

    @Override
    public List<Frame> chain(Side side, double... angles) {
        Limbs.requireCount("angles", angles.length, JOINTS);
        int mirror = -side.sign();
        Frame shoulder =
                root(side).pitched(angles[0]).rolled(mirror * angles[1]).yawed(mirror * angles[2]);
        Frame elbow = shoulder.moved(0, 0, -upperArm).pitched(angles[3]);
        Frame wrist = elbow.moved(0, 0, -forearm)
                .yawed(mirror * angles[4])
                .pitched(angles[5])
                .rolled(mirror * angles[6]);
        return List.of(shoulder, elbow, wrist, wrist.moved(0, 0, -hand));
    }

    @Override
    public double[] inverse(Side side, Frame target) {
        int mirror = -side.sign();
        Frame root = root(side);
        Vector3 line = root.toLocal(target.toWorld(new Vector3(0, 0, hand)));
        double bend = Limbs.bend(side, "arm", upperArm, forearm, line.length());
        // Aim a straight arm at the wrist, swivel it about that line, and fold it.
        Frame upper = root.pitched(PortableMath.atan2(-line.x(), -line.z()))
                .rolled(Limbs.asin(line.y() / line.length()))
                .yawed(mirror * swivel)
                .pitched(Limbs.lean(upperArm, forearm, bend));
        Frame wrist = upper.pitched(-bend).toLocal(target);
        return Limbs.withinLimits(
                side,
                joints,
                PortableMath.atan2(upper.z().x(), upper.z().z()),
                mirror * Limbs.asin(-upper.z().y()),
                mirror * PortableMath.atan2(upper.x().y(), upper.y().y()),
                -bend,
                mirror * PortableMath.atan2(wrist.x().y(), wrist.x().x()),
                Limbs.asin(-wrist.x().z()),
                mirror * PortableMath.atan2(wrist.y().z(), wrist.z().z()));
    }

    private Frame root(Side side) {
        return Frame.WORLD.moved(0, side.sign() * shoulderOffset, shoulderHeight);
    }

    private List<Object> values() {
        return List.of(shoulderOffset, shoulderHeight, upperArm, forearm, hand, swivel, joints);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Arm that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "arm with an upper arm of " + upperArm + " m and a forearm of " + forearm + " m";
    }
}
