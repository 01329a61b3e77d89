package dev.namo.control.simulation;

import dev.namo.control.internal.Check;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a simulation keeps from its controller. Spreads are standard deviations. */
public final class Noise {
    /** A perfect robot. */
    public static final Noise NONE = new Noise(0, 0, 0, 0);

    /** 2 cm, 2 N, 50 ms and 30%. */
    public static final Noise TYPICAL = new Noise(0.02, 2, 0.05, 0.3);

    private final double pose;
    private final double force;
    private final double delay;
    private final double friction;

    private Noise(double pose, double force, double delay, double friction) {
        this.pose = Check.notNegative("pose", pose);
        this.force = Check.notNegative("force", force);
        this.delay = Check.between("delay", delay, 0, 1);
        this.friction = Check.notNegative("friction", friction);
    }

    /** This noise with another {@link #pose}. */
    public Noise withPose(double value) {
        return new Noise(value, force, delay, friction);
    }

    /** This noise with another {@link #force}. */
    public Noise withForce(double value) {
        return new Noise(pose, value, delay, friction);
    }

    /** This noise with another {@link #delay}, of at most a second. */
    public Noise withDelay(double value) {
        return new Noise(pose, force, value, friction);
    }

    /** This noise with another {@link #friction}. */
    public Noise withFriction(double value) {
        return new Noise(pose, force, delay, value);
    }

    /** The spread of each measured coordinate, in metres and radians, and of its drift over a metre walked. */
    public double pose() {
        return pose;
    }

    /** The spread of each force reading and of a sensor's bias, in newtons. */
    public double force() {
        return force;
    }

    /** The seconds by which all sensors lag. */
    public double delay() {
        return delay;
    }

    /** The spread of an object's real friction, as a share of the one that it states. */
    public double friction() {
        return friction;
    }

    private List<Object> values() {
        return List.of(pose, force, delay, friction);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Noise that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "noise of " + pose + " m and " + force + " N, a delay of " + delay + " s, friction off by " + friction;
    }
}
