package dev.namo.control.walk;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.body.Humanoid;
import dev.namo.control.body.Posture;

/** How a humanoid stands, and holds its empty hands. */
record Rest(Humanoid robot, Gait gait) {
    /** How the hands point: forward, and 30° down. */
    private static final double HAND_PITCH = PortableMath.toRadians(-60);

    static Frame hand(Pose pose, double height) {
        return Frame.of(pose, height).pitched(HAND_PITCH);
    }

    /** An empty hand, in the base's frame: before the hip, with the elbow bent. */
    Pose emptyHand(Side side) {
        return Pose.of(0.4 * armLength(), side.sign() * 0.85 * robot.arm().shoulderOffset());
    }

    double handHeight() {
        return robot.waistHeight()
                + robot.arm().shoulderHeight()
                - 0.65 * armLength()
                - robot.arm().hand() / 2;
    }

    private double armLength() {
        return robot.arm().upperArm() + robot.arm().forearm();
    }

    /** The posture in which every step of a plan starts and ends. */
    Posture standing(Pose base) {
        return Posture.of(
                Frame.of(base, robot.waistHeight()),
                Frame.of(base.toWorld(Pose.of(0, gait.footOffset())), 0),
                Frame.of(base.toWorld(Pose.of(0, -gait.footOffset())), 0),
                hand(base.toWorld(emptyHand(Side.LEFT)), handHeight()),
                hand(base.toWorld(emptyHand(Side.RIGHT)), handHeight()));
    }
}
