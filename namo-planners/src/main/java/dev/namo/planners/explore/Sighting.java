package dev.namo.planners.explore;

import dev.namo.api.Point;
import dev.namo.planners.explore.internal.SeenEdge;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A straight piece of an outline that the robot sees or feels, in world coordinates, with its ends in either order. */
public final class Sighting {
    private final @Nullable String id;
    private final Point from;
    private final Point to;

    private Sighting(@Nullable String id, Point from, Point to) {
        this.id = id;
        this.from = Objects.requireNonNull(from, "from");
        this.to = Objects.requireNonNull(to, "to");
    }

    /** A piece of something that is plainly fixed, such as a wall. */
    public static Sighting ofFixed(Point from, Point to) {
        return new Sighting(null, from, to);
    }

    /** A piece of something that looks movable. Its id must be the same each time that it is seen. */
    public static Sighting ofMovable(String id, Point from, Point to) {
        if (id.isBlank()) {
            throw new IllegalArgumentException("the movable seen at " + from + " must not have a blank id");
        }
        return new Sighting(id, from, to);
    }

    static Sighting of(SeenEdge edge) {
        return new Sighting(edge.id(), edge.from(), edge.to());
    }

    SeenEdge toEdge() {
        return new SeenEdge(id, from, to);
    }

    /** The id of the movable, or nothing for something fixed. */
    public Optional<String> id() {
        return Optional.ofNullable(id);
    }

    /** One end. */
    public Point from() {
        return from;
    }

    /** The other end. */
    public Point to() {
        return to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sighting seen
                && Objects.equals(id, seen.id)
                && from.equals(seen.from)
                && to.equals(seen.to);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, from, to);
    }

    @Override
    public String toString() {
        return (id == null ? "something fixed" : '"' + id + '"') + " from " + from + " to " + to;
    }
}
