package dev.namo.api;

import java.util.Objects;

/**
 * Floor on which timed plans and the controller go no faster than some speed. Where limits overlap, the lowest counts.
 * It does not change the route: add {@link Terrain} for that.
 *
 * @param shape where it lies, in world coordinates
 * @param speed the most, in m/s, while the robot's origin is inside
 */
public record SpeedLimit(Shape shape, double speed) {
    /** Refuses a speed that is not positive. */
    public SpeedLimit {
        Objects.requireNonNull(shape, "shape");
        Require.positive("speed", speed);
    }
}
