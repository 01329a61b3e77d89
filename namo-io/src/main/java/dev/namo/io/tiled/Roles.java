package dev.namo.io.tiled;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What is what in a map.
 *
 * @param mass the name of the property that gives a movable's mass; so too whether it is stuck
 */
public record Roles(List<Predicate<Item>> walls, List<Predicate<Item>> movables, String mass, String stuck) {
    public static final Roles NONE = new Roles(List.of(), List.of(), "mass", "stuck");

    public Roles withWalls(List<Predicate<Item>> more) {
        return new Roles(Stream.concat(walls.stream(), more.stream()).toList(), movables, mass, stuck);
    }

    public Roles withMovables(List<Predicate<Item>> more) {
        return new Roles(walls, Stream.concat(movables.stream(), more.stream()).toList(), mass, stuck);
    }

    public Roles withMass(String property) {
        return new Roles(walls, movables, property, stuck);
    }

    public Roles withStuck(String property) {
        return new Roles(walls, movables, mass, property);
    }

    boolean isWall(Item item) {
        return walls.stream().anyMatch(choice -> choice.test(item));
    }

    boolean isMovable(Item item) {
        return movables.stream().anyMatch(choice -> choice.test(item));
    }
}
