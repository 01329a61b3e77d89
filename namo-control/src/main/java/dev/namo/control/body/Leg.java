package dev.namo.control.body;

import dev.namo.api.internal.PortableMath;
import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import dev.namo.control.internal.Check;
import dev.namo.geometry.collision.Planar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A leg with six joints: hip yaw, roll and pitch, knee, and ankle pitch and roll. Its tip is the centre of the sole,
 * which lies beneath the ankle.
 */
public final class Leg implements Limb {
    private static final int JOINTS = 6;

    private final double hipOffset;
    private final double thigh;
    private final double shank;
    private final double ankleHeight;
    private final List<Joint> joints;

    private Leg(double hipOffset, double thigh, double shank, double ankleHeight, List<Joint> joints) {
        this.hipOffset = Check.positive("hipOffset", hipOffset);
        this.thigh = Check.positive("thigh", thigh);
        this.shank = Check.positive("shank", shank);
        this.ankleHeight = Check.positive("ankleHeight", ankleHeight);
        this.joints = Limbs.copyOf(joints, JOINTS);
    }

    /**
     * HRP-2's leg, with the lengths and limits that jrl-walkgen and sot-torque-control give: thigh and shank of 0.30 m,
     * ankles 0.105 m high, and hips 0.19 m apart.
     */
    public static Leg hrp2() {
        return new Leg(
                0.095,
                0.3,
                0.3,
                0.105,
                List.of(
                        Joint.ofDegrees("hip yaw", -45, 30),
                        Joint.ofDegrees("hip roll", -35, 20),
                        Joint.ofDegrees("hip pitch", -125, 42),
                        Joint.ofDegrees("knee", -2, 150),
                        Joint.ofDegrees("ankle pitch", -75, 42),
                        Joint.ofDegrees("ankle roll", -20, 35)));
    }

    /** This leg with another {@link #hipOffset}. */
    public Leg withHipOffset(double value) {
        return new Leg(value, thigh, shank, ankleHeight, joints);
    }

    /** This leg with other links. */
    public Leg withLengths(double newThigh, double newShank, double newAnkleHeight) {
        return new Leg(hipOffset, newThigh, newShank, newAnkleHeight, joints);
    }

    /** This leg with other limits for its six joints. */
    public Leg withJoints(List<Joint> value) {
        return new Leg(hipOffset, thigh, shank, ankleHeight, value);
    }

    /** How far each hip lies to the side of the waist. */
    public double hipOffset() {
        return hipOffset;
    }

    /** The length from hip to knee. */
    public double thigh() {
        return thigh;
    }

    /** The length from knee to ankle. */
    public double shank() {
        return shank;
    }

    /** How far the ankle lies above the sole. */
    public double ankleHeight() {
        return ankleHeight;
    }

    @Override
    public List<Joint> joints() {
        return joints;
    }

    @Override
    public List<Frame> chain(Side side, double... angles) {
        Limbs.requireCount("angles", angles.length, JOINTS);
        int mirror = -side.sign();
        Frame hip = Frame.WORLD
                .moved(0, side.sign() * hipOffset, 0)
                .yawed(mirror * angles[0])
                .rolled(mirror * angles[1])
                .pitched(angles[2]);
        Frame knee = hip.moved(0, 0, -thigh).pitched(angles[3]);
        Frame ankle = knee.moved(0, 0, -shank).pitched(angles[4]).rolled(mirror * angles[5]);
        return List.of(hip, knee, ankle, ankle.moved(0, 0, -ankleHeight));
    }

    @Override
    public double[] inverse(Side side, Frame target) {
        // Seen from the ankle, the hip's place depends on the knee and the ankle alone.
        Frame ankle = target.moved(0, 0, ankleHeight);
        Vector3 hip = ankle.toLocal(new Vector3(0, side.sign() * hipOffset, 0));
        double knee = Limbs.bend(side, "leg", thigh, shank, hip.length());
        double up = Math.copySign(1, hip.z());
        double roll = PortableMath.atan2(up * hip.y(), up * hip.z());
        double pitch =
                -PortableMath.atan2(hip.x(), up * Planar.length(hip.y(), hip.z())) - Limbs.lean(shank, thigh, knee);
        Frame upper = ankle.rolled(-roll).pitched(-pitch - knee);
        int mirror = -side.sign();
        return Limbs.withinLimits(
                side,
                joints,
                mirror * PortableMath.atan2(-upper.y().x(), upper.y().y()),
                mirror * Limbs.asin(upper.y().z()),
                PortableMath.atan2(-upper.x().z(), upper.z().z()),
                knee,
                pitch,
                mirror * roll);
    }

    private List<Object> values() {
        return List.of(hipOffset, thigh, shank, ankleHeight, joints);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Leg that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "leg with a thigh of " + thigh + " m and a shank of " + shank + " m";
    }
}
