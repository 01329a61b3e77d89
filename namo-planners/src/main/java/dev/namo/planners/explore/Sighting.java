package dev.namo.planners.explore;

import dev.namo.api.Point;
import java.util.Objects;
import java.util.Optional;

/**
 * A straight piece of an outline that the robot sees or feels, in world coordinates, with its ends in either order.
 *
 * @param object the name of the piece of furniture, which must be the same each time it is seen; empty for a wall
 */
public record Sighting(Optional<String> object, Point from, Point to) {
    /** Refuses a blank name. */
    public Sighting {
        Objects.requireNonNull(from, "from");
        Objects.requireNonNull(to, "to");
        if (object.filter(String::isBlank).isPresent()) {
            throw new IllegalArgumentException("the object seen at " + from + " must not have a blank name");
        }
    }

    /** A piece of something that is plainly fixed. */
    public static Sighting ofWall(Point from, Point to) {
        return new Sighting(Optional.empty(), from, to);
    }

    /** A piece of something that looks movable. */
    public static Sighting ofObject(String name, Point from, Point to) {
        return new Sighting(Optional.of(name), from, to);
    }
}
