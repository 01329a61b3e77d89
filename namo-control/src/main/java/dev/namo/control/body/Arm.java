package dev.namo.control.body;

import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import dev.namo.control.internal.Check;
import java.util.List;

/**
 * An arm with seven joints: shoulder pitch, roll and yaw, elbow, and wrist yaw, pitch and roll. Its tip is the middle
 * of the grip, and the fingers point along the tip's -z.
 *
 * @param shoulderOffset how far each shoulder lies to the side of the waist
 * @param shoulderHeight how far it lies above the waist
 * @param hand from the wrist to the middle of the grip
 * @param swivel how far the elbow is turned outward about the line from shoulder to wrist. Fixing it resolves the
 *     seventh joint (8.3.2.1)
 */
public record Arm(
        double shoulderOffset,
        double shoulderHeight,
        double upperArm,
        double forearm,
        double hand,
        double swivel,
        List<Joint> joints)
        implements Limb {
    private static final int JOINTS = 7;

    /** Refuses lengths that are not positive, and any other number of joints. */
    public Arm {
        Check.positive("shoulderOffset", shoulderOffset);
        Check.positive("shoulderHeight", shoulderHeight);
        Check.positive("upperArm", upperArm);
        Check.positive("forearm", forearm);
        Check.positive("hand", hand);
        Check.finite("swivel", swivel);
        joints = List.copyOf(joints);
        Limbs.requireCount("joints", joints.size(), JOINTS);
    }

    /** An arm with HRP-2's upper arm and forearm. The shoulder's place, the hand and the limits are assumed. */
    public static Arm hrp2() {
        return new Arm(
                0.25,
                0.53,
                0.25,
                0.25,
                0.18,
                Math.toRadians(20),
                List.of(
                        Joint.ofDegrees("shoulder pitch", -180, 90),
                        Joint.ofDegrees("shoulder roll", -90, 60),
                        Joint.ofDegrees("shoulder yaw", -120, 120),
                        Joint.ofDegrees("elbow", -150, 0),
                        Joint.ofDegrees("wrist yaw", -120, 120),
                        Joint.ofDegrees("wrist pitch", -85, 85),
                        Joint.ofDegrees("wrist roll", -85, 85)));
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
        Frame upper = root.pitched(Math.atan2(-line.x(), -line.z()))
                .rolled(Limbs.asin(line.y() / line.length()))
                .yawed(mirror * swivel)
                .pitched(Limbs.lean(upperArm, forearm, bend));
        Frame wrist = upper.pitched(-bend).toLocal(target);
        return Limbs.withinLimits(
                side,
                joints,
                Math.atan2(upper.z().x(), upper.z().z()),
                mirror * Limbs.asin(-upper.z().y()),
                mirror * Math.atan2(upper.x().y(), upper.y().y()),
                -bend,
                mirror * Math.atan2(wrist.x().y(), wrist.x().x()),
                Limbs.asin(-wrist.x().z()),
                mirror * Math.atan2(wrist.y().z(), wrist.z().z()));
    }

    private Frame root(Side side) {
        return Frame.WORLD.moved(0, side.sign() * shoulderOffset, shoulderHeight);
    }
}
