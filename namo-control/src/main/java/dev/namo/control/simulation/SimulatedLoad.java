package dev.namo.control.simulation;

import dev.namo.api.Obstacle;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.body.Humanoid;
import dev.namo.control.internal.Check;
import java.util.Arrays;
import java.util.Random;

/**
 * An object on casters, moved along one axis by an arm that gives a little. Its friction is not the stated one, wanders
 * as the casters turn, and has a rolling part that no viscous model holds. The force sensor is noisy, biased and late.
 */
public final class SimulatedLoad {
    /** The seconds between two calls of {@link #step}. */
    public static final double PERIOD = 0.001;

    private static final double ARM_STIFFNESS = 3000;
    private static final double ARM_DAMPING = 100;
    /** The rolling resistance, as a share of the weight, for each unit of {@link Noise#friction}. */
    private static final double ROLLING = 0.03;

    private static final double CREEP_SPEED = 0.01;
    private static final double WANDER_SECONDS = 1;

    private final Noise noise;
    private final Random random;
    private final double mass;
    private final double viscous;
    private final double rolling;
    private final boolean stuck;
    private final double bias;
    private final double[] readings;
    private int oldest;
    private double wander;
    private double hand;
    private double position;
    private double velocity;
    private double force;

    /** An obstacle at rest in the hand, at position 0. */
    public SimulatedLoad(Obstacle obstacle, Noise noise, long seed) {
        this.noise = noise;
        random = Seeds.random(seed);
        mass = obstacle.mass();
        viscous = obstacle.viscousFriction() * PortableMath.exp(noise.friction() * random.nextGaussian());
        rolling = ROLLING * noise.friction() * mass * Humanoid.GRAVITY;
        stuck = obstacle.isStuck();
        bias = noise.force() * random.nextGaussian();
        readings = new double[(int) PortableMath.round(noise.delay() / PERIOD) + 1];
        Arrays.fill(readings, bias);
    }

    /** Moves the hand to a position over one period, and returns the sensor's reading of the force that it applies. */
    public double step(double handPosition) {
        double handVelocity = (Check.finite("handPosition", handPosition) - hand) / PERIOD;
        hand = handPosition;
        double decay = PERIOD / WANDER_SECONDS;
        wander += -decay * wander + noise.friction() / 2 * Math.sqrt(2 * decay) * random.nextGaussian();
        if (!stuck) {
            // Implicit in the velocity, so that the lightest object is stable too.
            double drag = PortableMath.exp(wander) * (viscous + rolling / Math.max(CREEP_SPEED, Math.abs(velocity)));
            double pull = ARM_STIFFNESS * (hand - position) + ARM_DAMPING * handVelocity;
            velocity =
                    (mass * velocity + PERIOD * pull) / (mass + PERIOD * (drag + ARM_DAMPING + PERIOD * ARM_STIFFNESS));
            position += PERIOD * velocity;
        }
        force = ARM_STIFFNESS * (hand - position) + ARM_DAMPING * (handVelocity - velocity);
        readings[oldest] = force + bias + noise.force() * random.nextGaussian();
        oldest = (oldest + 1) % readings.length;
        return readings[oldest];
    }

    /** How far the object has really moved. */
    public double position() {
        return position;
    }

    /** The force that the hand really applies. */
    public double force() {
        return force;
    }
}
