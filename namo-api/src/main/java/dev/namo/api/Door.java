package dev.namo.api;

import java.util.Objects;

/**
 * A door that the robot can open at a price. It is in nobody's way, but costs each time that the robot's origin enters
 * it.
 *
 * @param id its name
 * @param shape the doorway, in world coordinates
 * @param price what opening it costs, in metres of walking
 */
public record Door(String id, Shape shape, double price) {
    /** Refuses a blank id and a negative price. */
    public Door {
        Require.id(id);
        Objects.requireNonNull(shape, "shape");
        Require.notNegative("price", price);
    }
}
