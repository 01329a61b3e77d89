package dev.namo.control.body;

import dev.namo.api.internal.PortableMath;
import dev.namo.control.internal.Check;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A joint of a right limb and its limits, in radians. The left limb is its mirror image. */
public final class Joint {
    private final String name;
    private final double min;
    private final double max;

    private Joint(String name, double min, double max) {
        if (Check.finite("min", min) > Check.finite("max", max)) {
            throw new IllegalArgumentException("the " + name + " needs min <= max, but has " + min + " and " + max);
        }
        this.name = Objects.requireNonNull(name, "name");
        this.min = min;
        this.max = max;
    }

    /** The joint with limits given in radians. */
    public static Joint of(String name, double min, double max) {
        return new Joint(name, min, max);
    }

    /** The joint with limits given in degrees. */
    public static Joint ofDegrees(String name, double min, double max) {
        return of(name, PortableMath.toRadians(min), PortableMath.toRadians(max));
    }

    /** What messages call it. */
    public String name() {
        return name;
    }

    /** The least angle. */
    public double min() {
        return min;
    }

    /** The greatest angle. */
    public double max() {
        return max;
    }

    private List<Object> values() {
        return List.of(name, min, max);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Joint that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return name + " from " + min + " to " + max;
    }
}
