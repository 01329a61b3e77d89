package dev.namo.control.body;

import dev.namo.control.Frame;
import dev.namo.control.Side;

/** Where a humanoid's waist, soles and hands are in the world. With its dimensions, that fixes every joint. */
public record Posture(Frame waist, Frame leftSole, Frame rightSole, Frame leftHand, Frame rightHand) {
    /** The centre of one sole. */
    public Frame sole(Side side) {
        return side == Side.LEFT ? leftSole : rightSole;
    }

    /** The tip of one arm. */
    public Frame hand(Side side) {
        return side == Side.LEFT ? leftHand : rightHand;
    }

    /**
     * The angles of one leg's joints.
     *
     * @throws OutOfReachException if the robot cannot take this posture
     */
    public double[] legAngles(Humanoid robot, Side side) {
        return robot.leg().inverse(side, waist.toLocal(sole(side)));
    }

    /**
     * The angles of one arm's joints.
     *
     * @throws OutOfReachException if the robot cannot take this posture
     */
    public double[] armAngles(Humanoid robot, Side side) {
        return robot.arm().inverse(side, waist.toLocal(hand(side)));
    }
}
