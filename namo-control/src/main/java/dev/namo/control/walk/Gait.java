package dev.namo.control.walk;

import dev.namo.api.internal.PortableMath;
import dev.namo.control.internal.Check;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a humanoid steps, and its limits. Start from {@link #standard}, and change what differs. */
public final class Gait {
    private final double stepTime;
    private final double doubleSupport;
    private final double footOffset;
    private final double stepHeight;
    private final double stride;
    private final double sideStride;
    private final double turn;
    private final double speed;

    private Gait(
            double stepTime,
            double doubleSupport,
            double footOffset,
            double stepHeight,
            double stride,
            double sideStride,
            double turn,
            double speed) {
        this.stepTime = Check.between("stepTime", stepTime, 0.2, 10);
        this.doubleSupport = Check.between("doubleSupport", doubleSupport, 0.05, 0.8);
        this.footOffset = Check.positive("footOffset", footOffset);
        this.stepHeight = Check.between("stepHeight", stepHeight, 0.001, 1);
        this.stride = Check.positive("stride", stride);
        this.sideStride = Check.positive("sideStride", sideStride);
        this.turn = Check.between("turn", turn, 1e-3, Math.PI / 4);
        this.speed = Check.positive("speed", speed);
    }

    /**
     * The chapter's 0.9 s a step, feet 9 cm to each side and strides of 0.2 m, with turns of 15° and 0.25 m/s, sideways
     * strides and a step height of 0.05 m, and both feet down for 0.2 of the time.
     */
    public static Gait standard() {
        return new Gait(0.9, 0.2, 0.09, 0.05, 0.2, 0.05, PortableMath.toRadians(15), 0.25);
    }

    /** This gait with other timing. */
    public Gait withTiming(double newStepTime, double newDoubleSupport) {
        return new Gait(newStepTime, newDoubleSupport, footOffset, stepHeight, stride, sideStride, turn, speed);
    }

    /** This gait with another {@link #stride} and {@link #sideStride}. */
    public Gait withStrides(double ahead, double sideways) {
        return new Gait(stepTime, doubleSupport, footOffset, stepHeight, ahead, sideways, turn, speed);
    }

    /** This gait with another {@link #turn}. */
    public Gait withTurn(double value) {
        return new Gait(stepTime, doubleSupport, footOffset, stepHeight, stride, sideStride, value, speed);
    }

    /** This gait with another {@link #speed}. */
    public Gait withSpeed(double value) {
        return new Gait(stepTime, doubleSupport, footOffset, stepHeight, stride, sideStride, turn, value);
    }

    /** This gait with another {@link #footOffset}. */
    public Gait withFootOffset(double value) {
        return new Gait(stepTime, doubleSupport, value, stepHeight, stride, sideStride, turn, speed);
    }

    /** This gait with another {@link #stepHeight}. */
    public Gait withStepHeight(double value) {
        return new Gait(stepTime, doubleSupport, footOffset, value, stride, sideStride, turn, speed);
    }

    /** The seconds from one footfall to the next. */
    public double stepTime() {
        return stepTime;
    }

    /** The share of that time with both feet down. */
    public double doubleSupport() {
        return doubleSupport;
    }

    /** How far each foot is set to the side of the base. */
    public double footOffset() {
        return footOffset;
    }

    /** How high a sole is lifted. */
    public double stepHeight() {
        return stepHeight;
    }

    /** The farthest that the base moves in a step. */
    public double stride() {
        return stride;
    }

    /** The farthest that the base moves sideways in a step. */
    public double sideStride() {
        return sideStride;
    }

    /** The most that the base turns in a step. */
    public double turn() {
        return turn;
    }

    /** The most that the base, or the centre of an object that it moves, covers in a second. */
    public double speed() {
        return speed;
    }

    private List<Object> values() {
        return List.of(stepTime, doubleSupport, footOffset, stepHeight, stride, sideStride, turn, speed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gait that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "strides of " + stride + " m in " + stepTime + " s";
    }
}
