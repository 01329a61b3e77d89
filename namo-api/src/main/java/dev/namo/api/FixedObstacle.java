package dev.namo.api;

import java.util.Objects;

/** A wall, or anything else that never moves, with its shape in world coordinates. */
public record FixedObstacle(String id, Shape shape) {
    /** Refuses a blank id. */
    public FixedObstacle {
        Require.id(id);
        Objects.requireNonNull(shape, "shape");
    }
}
