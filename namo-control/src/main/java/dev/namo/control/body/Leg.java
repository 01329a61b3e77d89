package dev.namo.control.body;

import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import dev.namo.control.internal.Check;
import dev.namo.geometry.collision.Planar;
import java.util.List;

/**
 * A leg with six joints: hip yaw, roll and pitch, knee, and ankle pitch and roll. Its tip is the centre of the sole,
 * which lies beneath the ankle.
 *
 * @param hipOffset how far each hip lies to the side of the waist
 */
public record Leg(double hipOffset, double thigh, double shank, double ankleHeight, List<Joint> joints)
        implements Limb {
    private static final int JOINTS = 6;

    /** Refuses lengths that are not positive, and any other number of joints. */
    public Leg {
        Check.positive("hipOffset", hipOffset);
        Check.positive("thigh", thigh);
        Check.positive("shank", shank);
        Check.positive("ankleHeight", ankleHeight);
        joints = List.copyOf(joints);
        Limbs.requireCount("joints", joints.size(), JOINTS);
    }

    /** HRP-2's leg, with the lengths and limits that jrl-walkgen and sot-torque-control give. */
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
        double roll = Math.atan2(up * hip.y(), up * hip.z());
        double pitch = -Math.atan2(hip.x(), up * Planar.length(hip.y(), hip.z())) - Limbs.lean(shank, thigh, knee);
        Frame upper = ankle.rolled(-roll).pitched(-pitch - knee);
        int mirror = -side.sign();
        return Limbs.withinLimits(
                side,
                joints,
                mirror * Math.atan2(-upper.y().x(), upper.y().y()),
                mirror * Limbs.asin(upper.y().z()),
                Math.atan2(-upper.x().z(), upper.z().z()),
                knee,
                pitch,
                mirror * roll);
    }
}
