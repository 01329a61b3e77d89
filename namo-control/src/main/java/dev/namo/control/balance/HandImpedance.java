package dev.namo.control.balance;

import dev.namo.control.internal.Check;
import dev.namo.control.internal.Cubic;

/**
 * Lets a hand yield along one axis, as a mass on a spring and a damper would (8.25). Over the last third before the
 * force limit, {@link #pace} falls smoothly to zero: run the hand's trajectory at that pace, and it stops softly.
 */
public final class HandImpedance {
    private static final double SOFT_SHARE = 1.0 / 3;
    private static final double STOPPED = 0.05;

    private final double mass;
    private final double damping;
    private final double stiffness;
    private final double forceLimit;
    private final double period;
    private double offset;
    private double velocity;

    /** An impedance in kg, N·s/m and N/m, with a limit in newtons, updated every {@code period} seconds. */
    public HandImpedance(double mass, double damping, double stiffness, double forceLimit, double period) {
        this.mass = Check.positive("mass", mass);
        this.damping = Check.positive("damping", damping);
        this.stiffness = Check.positive("stiffness", stiffness);
        this.forceLimit = Check.positive("forceLimit", forceLimit);
        this.period = Check.positive("period", period);
    }

    /** Along the floor: yields 10 cm to 100 N, as in the chapter, and stops at 150 N. */
    public static HandImpedance horizontal(double period) {
        return new HandImpedance(20, 400, 1000, 150, period);
    }

    /** Up and down: ten times softer, so that the robot does not lean on the object. */
    public static HandImpedance vertical(double period) {
        return new HandImpedance(2, 40, 100, 15, period);
    }

    /** Takes the force on the hand beyond the one that was expected, and returns what to add to its position. */
    public double update(double force) {
        // Implicit Euler is stable for any period.
        velocity = (mass * velocity + period * (Check.finite("force", force) - stiffness * offset))
                / (mass + period * (damping + period * stiffness));
        offset += period * velocity;
        return offset;
    }

    /** The share of its planned speed at which the hand's trajectory should now advance, from 0 to 1. */
    public double pace() {
        // The spring and the damper carry the measured force without its noise.
        double force = Math.abs(stiffness * offset + damping * velocity);
        return Cubic.ease((forceLimit - force) / (SOFT_SHARE * forceLimit));
    }

    /** Whether the force has all but stopped the trajectory. */
    public boolean isStopped() {
        return pace() < STOPPED;
    }
}
