package dev.namo.control.body;

import dev.namo.api.Shape;
import dev.namo.control.internal.Check;
import java.util.Objects;

/**
 * A humanoid's dimensions.
 *
 * @param comHeight the height of its centre of mass as it stands ready to walk
 * @param waistHeight the height of its hips then, with the knees bent
 */
public record Humanoid(
        double mass, double comHeight, double waistHeight, double soleLength, double soleWidth, Leg leg, Arm arm) {
    /** The acceleration of gravity, in m/s². */
    public static final double GRAVITY = 9.81;

    /** Refuses values that are not positive, and a waist higher than the legs are long. */
    public Humanoid {
        Check.positive("mass", mass);
        Check.positive("comHeight", comHeight);
        Check.between("waistHeight", waistHeight, leg.ankleHeight(), leg.ankleHeight() + leg.shank() + leg.thigh());
        Check.positive("soleLength", soleLength);
        Check.positive("soleWidth", soleWidth);
        Objects.requireNonNull(arm, "arm");
    }

    /** Kawada's HRP-2, the chapter's robot. The height of the waist is assumed. */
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

    /** The outline of a sole, about its centre. */
    public Shape sole() {
        return Shape.rectangle(soleLength, soleWidth);
    }
}
