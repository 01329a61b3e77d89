package dev.namo.control.balance;

import dev.namo.control.body.Humanoid;
import dev.namo.control.internal.Check;

/**
 * Shifts the centre of mass along one axis until the ZMP that the feet measure is the one that was planned (8.3.2.3).
 * The shift accelerates in proportion to the error, and is damped. It removes a steady error in a few seconds.
 */
public final class ZmpFeedback {
    /**
     * An acceleration first moves the ZMP the wrong way, by height over gravity. With a gain of gravity over height the
     * loop would run away on that, so it takes a fifth.
     */
    private static final double GAIN = 0.2;

    private final double period;
    private final double frequency;
    private double velocity;
    private double offset;
    private double acceleration;

    /** Feedback for a height of the centre of mass, updated every {@code period} seconds: 1 ms in the chapter. */
    public ZmpFeedback(double comHeight, double period) {
        this.frequency = Math.sqrt(Humanoid.GRAVITY / Check.positive("comHeight", comHeight));
        this.period = Check.between("period", period, 1e-5, 0.05);
    }

    /** Takes the measured ZMP less the planned one, and returns what to add to the centre of mass. */
    public double update(double error) {
        acceleration = -frequency * (GAIN * frequency * Check.finite("error", error) + velocity);
        velocity += period * acceleration;
        offset += period * velocity;
        return offset;
    }

    /** The acceleration of the shift in the last update. */
    public double acceleration() {
        return acceleration;
    }
}
