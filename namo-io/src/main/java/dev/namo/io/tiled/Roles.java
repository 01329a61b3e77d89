package dev.namo.io.tiled;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What is what in a map.
 *
 * @param joined further movables; the touching tiles of a layer that one of these takes are one body
 * @param mass the name of the property that gives a movable's mass; so too whether it is stuck
 */
public record Roles(
        List<Predicate<Item>> walls,
        List<Predicate<Item>> movables,
        List<Predicate<Item>> joined,
        String mass,
        String stuck) {
    public static final Roles NONE = new Roles(List.of(), List.of(), List.of(), "mass", "stuck");

    public Roles withWalls(List<Predicate<Item>> more) {
        return new Roles(concat(walls, more), movables, joined, mass, stuck);
    }

    public Roles withMovables(List<Predicate<Item>> more) {
        return new Roles(walls, concat(movables, more), joined, mass, stuck);
    }

    public Roles withJoined(List<Predicate<Item>> more) {
        return new Roles(walls, movables, concat(joined, more), mass, stuck);
    }

    public Roles withMass(String property) {
        return new Roles(walls, movables, joined, property, stuck);
    }

    public Roles withStuck(String property) {
        return new Roles(walls, movables, joined, mass, property);
    }

    private static List<Predicate<Item>> concat(List<Predicate<Item>> some, List<Predicate<Item>> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    /** The first choice of {@link #joined} that takes an item. */
    Optional<Predicate<Item>> joinedBy(Item item) {
        return joined.stream().filter(choice -> choice.test(item)).findFirst();
    }

    boolean isWall(Item item) {
        return walls.stream().anyMatch(choice -> choice.test(item));
    }

    boolean isMovable(Item item) {
        return movables.stream().anyMatch(choice -> choice.test(item))
                || joinedBy(item).isPresent();
    }
}
