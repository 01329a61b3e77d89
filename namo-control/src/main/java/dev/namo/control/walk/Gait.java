package dev.namo.control.walk;

import dev.namo.control.internal.Check;

/**
 * How a humanoid steps, and its limits.
 *
 * @param stepTime the seconds from one footfall to the next
 * @param doubleSupport the share of that time with both feet down
 * @param footOffset how far each foot is set to the side of the base
 * @param stepHeight how high a sole is lifted
 * @param stride the farthest that the base moves in a step
 * @param sideStride the farthest that it moves sideways in a step
 * @param turn the most that it turns in a step
 * @param speed the most that the base, or the centre of an object that it moves, covers in a second
 */
public record Gait(
        double stepTime,
        double doubleSupport,
        double footOffset,
        double stepHeight,
        double stride,
        double sideStride,
        double turn,
        double speed) {
    /** Refuses values that are not positive, or with which no step can be timed. */
    public Gait {
        Check.between("stepTime", stepTime, 0.2, 10);
        Check.between("doubleSupport", doubleSupport, 0.05, 0.8);
        Check.positive("footOffset", footOffset);
        Check.between("stepHeight", stepHeight, 0.001, 1);
        Check.positive("stride", stride);
        Check.positive("sideStride", sideStride);
        Check.between("turn", turn, 1e-3, Math.PI / 4);
        Check.positive("speed", speed);
    }

    /** The chapter's 0.9 s a step, feet 9 cm to each side and strides of 0.2 m, with turns of 15° and 0.25 m/s. */
    public static Gait standard() {
        return new Gait(0.9, 0.2, 0.09, 0.05, 0.2, 0.05, Math.toRadians(15), 0.25);
    }

    /** This gait with other timing. */
    public Gait withTiming(double newStepTime, double newDoubleSupport) {
        return new Gait(newStepTime, newDoubleSupport, footOffset, stepHeight, stride, sideStride, turn, speed);
    }

    /** This gait with other limits. */
    public Gait withLimits(double newStride, double newSideStride, double newTurn, double newSpeed) {
        return new Gait(stepTime, doubleSupport, footOffset, stepHeight, newStride, newSideStride, newTurn, newSpeed);
    }
}
