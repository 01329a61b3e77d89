package dev.namo.control.walk;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.balance.ObjectModel;
import dev.namo.control.body.Humanoid;
import dev.namo.control.body.Posture;
import java.util.function.Function;

/** All that a {@link WalkGenerator} is told. */
record Settings(
        Humanoid robot,
        Gait gait,
        Function<Obstacle, ObjectModel> models,
        double handHeight,
        double margin,
        double floorFriction,
        int passes) {
    /** How the hands point: forward, and 30° down. */
    private static final double HAND_PITCH = Math.toRadians(-60);

    Frame hand(Pose pose, double height) {
        return Frame.of(pose, height).pitched(HAND_PITCH);
    }

    /** An empty hand, in the base's frame: before the hip, with the elbow bent. */
    Pose restingHand(Side side) {
        return Pose.of(0.4 * armLength(), side.sign() * 0.85 * robot.arm().shoulderOffset());
    }

    double restingHandHeight() {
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
        return new Posture(
                Frame.of(base, robot.waistHeight()),
                Frame.of(base.toWorld(Pose.of(0, gait.footOffset())), 0),
                Frame.of(base.toWorld(Pose.of(0, -gait.footOffset())), 0),
                hand(base.toWorld(restingHand(Side.LEFT)), restingHandHeight()),
                hand(base.toWorld(restingHand(Side.RIGHT)), restingHandHeight()));
    }
}
