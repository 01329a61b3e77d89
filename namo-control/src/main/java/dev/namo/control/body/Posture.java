package dev.namo.control.body;

import dev.namo.control.Frame;
import dev.namo.control.Side;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a humanoid's waist, soles and hands are in the world. With its dimensions, that fixes every joint. */
public final class Posture {
    private final Frame waist;
    private final Frame leftSole;
    private final Frame rightSole;
    private final Frame leftHand;
    private final Frame rightHand;

    private Posture(Frame waist, Frame leftSole, Frame rightSole, Frame leftHand, Frame rightHand) {
        this.waist = Objects.requireNonNull(waist, "waist");
        this.leftSole = Objects.requireNonNull(leftSole, "leftSole");
        this.rightSole = Objects.requireNonNull(rightSole, "rightSole");
        this.leftHand = Objects.requireNonNull(leftHand, "leftHand");
        this.rightHand = Objects.requireNonNull(rightHand, "rightHand");
    }

    /** The posture with these frames. */
    public static Posture of(Frame waist, Frame leftSole, Frame rightSole, Frame leftHand, Frame rightHand) {
        return new Posture(waist, leftSole, rightSole, leftHand, rightHand);
    }

    /** The frame midway between the hips. */
    public Frame waist() {
        return waist;
    }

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
    public double[] legAngles(Humanoid humanoid, Side side) {
        return humanoid.leg().inverse(side, waist.toLocal(sole(side)));
    }

    /**
     * The angles of one arm's joints.
     *
     * @throws OutOfReachException if the robot cannot take this posture
     */
    public double[] armAngles(Humanoid humanoid, Side side) {
        return humanoid.arm().inverse(side, waist.toLocal(hand(side)));
    }

    private List<Object> values() {
        return List.of(waist, leftSole, rightSole, leftHand, rightHand);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Posture that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "posture with the waist above " + waist.onFloor();
    }
}
