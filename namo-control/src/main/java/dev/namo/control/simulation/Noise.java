package dev.namo.control.simulation;

import dev.namo.control.internal.Check;

/**
 * What a simulation keeps from its controller. Spreads are standard deviations.
 *
 * @param pose of each observed coordinate, in metres and radians, and of the drift of each over a metre walked
 * @param force of each force reading and of a sensor's bias, in newtons
 * @param delay by which all sensors lag, in seconds
 * @param friction of an object's real friction, as a share of the one that it states
 */
public record Noise(double pose, double force, double delay, double friction) {
    /** A perfect robot. */
    public static final Noise NONE = new Noise(0, 0, 0, 0);

    /** 2 cm, 2 N, 50 ms and 30%. */
    public static final Noise TYPICAL = new Noise(0.02, 2, 0.05, 0.3);

    /** Refuses negative values, and a delay of more than a second. */
    public Noise {
        Check.notNegative("pose", pose);
        Check.notNegative("force", force);
        Check.between("delay", delay, 0, 1);
        Check.notNegative("friction", friction);
    }
}
