package dev.namo.planners.proof;

import dev.namo.api.FixedLayer;
import dev.namo.api.FixedObstacle;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that stops a body for good, as one set of walls: the fixed obstacles, then the immovables, then some zones. */
final class Barriers {
    private static final int MOST_NAMED = 5;

    private final World world;
    private final Map<Obstacle, String> immovables;
    private final List<Obstacle> objects;
    private final String zoneKey;
    private final Walls walls;

    /**
     * The barriers of a world.
     *
     * @param immovables why each of them cannot be moved
     * @param zoneKey the setting that gives the zones
     */
    Barriers(World world, Map<Obstacle, String> immovables, String zoneKey, List<Shape> zones, Meter meter) {
        this.world = world;
        this.immovables = immovables;
        this.objects = List.copyOf(immovables.keySet());
        this.zoneKey = zoneKey;
        List<Shape> added = new ArrayList<>();
        objects.forEach(object -> added.add(object.footprint()));
        added.addAll(zones);
        walls = Walls.of(added.isEmpty() ? world.fixed() : layerWith(added), meter);
    }

    private FixedLayer layerWith(List<Shape> added) {
        World.Builder all = World.builder().bounds(world.bounds());
        world.fixed().map().ifPresent(all::map);
        world.fixed().obstacles().stream().map(FixedObstacle::shape).forEach(all::fixed);
        added.forEach(all::fixed);
        return all.build().fixed();
    }

    /** These barriers, which have no zones, with some. */
    Barriers with(String key, List<Shape> zones, Meter meter) {
        return zones.isEmpty() ? this : new Barriers(world, immovables, key, zones, meter);
    }

    Walls walls() {
        return walls;
    }

    /** An owner's place among the objects and then the zones, which is negative for what is fixed. */
    private int addedIndex(int owner) {
        return Walls.indexOf(owner) - world.fixed().obstacles().size();
    }

    boolean isZone(int owner) {
        return addedIndex(owner) >= objects.size();
    }

    /** What a reason calls an owner. */
    String name(int owner) {
        int added = addedIndex(owner);
        if (isZone(owner)) {
            return zoneKey + "[" + (added - objects.size()) + "]";
        }
        if (added >= 0) {
            return Scene.nameOf(objects.get(added));
        }
        int index = Walls.indexOf(owner);
        return index < 0
                ? walls.name(owner)
                : '"' + world.fixed().obstacles().get(index).id() + '"';
    }

    /** The objects and zones among some owners, or the fixed obstacles if there are none. */
    String names(Ints owners) {
        List<String> names = added(owners).stream().map(this::name).toList();
        return names.isEmpty() ? "fixed obstacles" + givenIds(owners) : String.join(" and ", names);
    }

    /** The ids that a user gave to some fixed obstacles, unless they are too many to tell anything. */
    private String givenIds(Ints owners) {
        List<String> ids = Arrays.stream(owners.toArray())
                .map(Walls::indexOf)
                .filter(index -> index >= 0)
                .sorted()
                .distinct()
                .mapToObj(index -> world.fixed().obstacles().get(index).id())
                .filter(id -> !id.startsWith("fixed["))
                .toList();
        return ids.isEmpty() || ids.size() > MOST_NAMED ? "" : " (\"" + String.join("\", \"", ids) + "\")";
    }

    /** Why each object among some owners stays where it is, as clauses for the end of a reason. */
    String causes(Ints owners) {
        Stream<Obstacle> named =
                added(owners).stream().filter(owner -> !isZone(owner)).map(owner -> objects.get(addedIndex(owner)));
        // The cells that shut the way may be an object's own image in the map.
        Stream<Obstacle> mapped = objects.stream()
                .filter(object -> owners.contains(Walls.MAP) && whyStays(object).endsWith(Immovables.ERASE));
        return Stream.concat(named, mapped).collect(Collectors.toCollection(LinkedHashSet::new)).stream()
                .limit(MOST_NAMED)
                .map(object -> "; " + Scene.nameOf(object) + " is in the way, but " + whyStays(object))
                .collect(Collectors.joining());
    }

    private String whyStays(Obstacle object) {
        return immovables.getOrDefault(object, "");
    }

    private List<Integer> added(Ints owners) {
        return Arrays.stream(owners.toArray())
                .filter(owner -> addedIndex(owner) >= 0)
                .boxed()
                .sorted((one, other) -> Integer.compare(other, one))
                .limit(MOST_NAMED)
                .toList();
    }
}
