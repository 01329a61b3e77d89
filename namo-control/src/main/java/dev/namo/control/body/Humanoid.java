package dev.namo.control.body;

import dev.namo.api.Shape;
import dev.namo.control.internal.Check;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A humanoid's dimensions. Start from {@link #hrp2}, and change what differs. */
public final class Humanoid {
    /** The acceleration of gravity, in m/s². */
    public static final double GRAVITY = 9.81;

    private final double mass;
    private final double comHeight;
    private final double waistHeight;
    private final double soleLength;
    private final double soleWidth;
    private final Leg leg;
    private final Arm arm;

    private Humanoid(
            double mass, double comHeight, double waistHeight, double soleLength, double soleWidth, Leg leg, Arm arm) {
        double straight = leg.ankleHeight() + leg.shank() + leg.thigh();
        this.mass = Check.positive("mass", mass);
        this.comHeight = Check.positive("comHeight", comHeight);
        this.waistHeight = Check.between("waistHeight", waistHeight, leg.ankleHeight(), straight);
        this.soleLength = Check.positive("soleLength", soleLength);
        this.soleWidth = Check.positive("soleWidth", soleWidth);
        this.leg = leg;
        this.arm = Objects.requireNonNull(arm, "arm");
    }

    /**
     * Kawada's HRP-2, the chapter's robot, of 55 kg. Its centre of mass, 0.814 m high, and its soles of 0.2172 by 0.138
     * m are as jrl-walkgen and sot-torque-control give them. The waist's height of 0.64 m is assumed.
     *
     * <p>So is every humanoid's share of the mass in each link: 8%, 5% and 3% in a thigh, a shank and a foot, and 3.5%,
     * 2.5% and 1.5% in an upper arm, a forearm and a hand.
     */
    public static Humanoid hrp2() {
        return new Humanoid(55, 0.814, 0.64, 0.2172, 0.138, Leg.hrp2(), Arm.hrp2());
    }

    /** This robot with another mass. */
    public Humanoid withMass(double value) {
        return new Humanoid(value, comHeight, waistHeight, soleLength, soleWidth, leg, arm);
    }

    /** This robot with other soles. */
    public Humanoid withSoles(double length, double width) {
        return new Humanoid(mass, comHeight, waistHeight, length, width, leg, arm);
    }

    /** This robot with another {@link #comHeight}. */
    public Humanoid withComHeight(double value) {
        return new Humanoid(mass, value, waistHeight, soleLength, soleWidth, leg, arm);
    }

    /** This robot with other legs, and a {@link #waistHeight} that they are long enough for. */
    public Humanoid withLeg(Leg newLeg, double newWaistHeight) {
        return new Humanoid(mass, comHeight, newWaistHeight, soleLength, soleWidth, newLeg, arm);
    }

    /** This robot with other arms. */
    public Humanoid withArm(Arm value) {
        return new Humanoid(mass, comHeight, waistHeight, soleLength, soleWidth, leg, value);
    }

    /** The mass of the whole robot. */
    public double mass() {
        return mass;
    }

    /** The height of its centre of mass as it stands ready to walk. */
    public double comHeight() {
        return comHeight;
    }

    /** The height of its hips as it stands ready to walk, with the knees bent. */
    public double waistHeight() {
        return waistHeight;
    }

    /** The length of a sole. */
    public double soleLength() {
        return soleLength;
    }

    /** The width of a sole. */
    public double soleWidth() {
        return soleWidth;
    }

    /** Either leg. */
    public Leg leg() {
        return leg;
    }

    /** Either arm. */
    public Arm arm() {
        return arm;
    }

    /** The outline of a sole, about its centre. */
    public Shape sole() {
        return Shape.rectangle(soleLength, soleWidth);
    }

    private List<Object> values() {
        return List.of(mass, comHeight, waistHeight, soleLength, soleWidth, leg, arm);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Humanoid that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "humanoid of " + mass + " kg with its centre of mass " + comHeight + " m high";
    }
}
