package dev.namo.control.body;

import dev.namo.control.internal.Check;

/** A joint of a right limb and its limits, in radians. The left limb is its mirror image. */
public record Joint(String name, double min, double max) {
    /** Refuses limits that are not finite, or not in order. */
    public Joint {
        if (Check.finite("min", min) > Check.finite("max", max)) {
            throw new IllegalArgumentException("the " + name + " needs min <= max, but has " + min + " and " + max);
        }
    }

    /** The joint with limits given in degrees. */
    public static Joint ofDegrees(String name, double min, double max) {
        return new Joint(name, Math.toRadians(min), Math.toRadians(max));
    }
}
