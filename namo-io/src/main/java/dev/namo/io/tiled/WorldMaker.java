package dev.namo.io.tiled;

import dev.namo.api.Bounds;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.outline.Fill;
import dev.namo.io.tree.DataNode;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts a map's walls and movables into a world. Walls that are whole cells become its occupancy map. */
public final class WorldMaker {
    /** How far from a cell's side a whole tile may end: what outlines are rounded to. */
    private static final double ROUNDING = 1 / Fill.PRECISION.getScale();

    private final MapContents map;
    private final MapFrame frame;
    private final Rectangle floor;

    /** The floor's bottom left corner in the world. */
    private final Pose origin;

    private final Roles roles;
    private final Consumer<String> warnings;
    private final Tracer tracer;
    private final World.Builder world = World.builder();
    private final BitSet blocked = new BitSet();
    private final Map<String, Integer> namesakes = new HashMap<>();
    private long bodies;
    private long vertices;

    /** What to put in each cell that holds some tile. */
    @FunctionalInterface
    private interface Stamp {
        void put(int column, int row);
    }

    private WorldMaker(MapContents map, MapFrame frame, Roles roles, Consumer<String> warnings) {
        this.map = map;
        this.frame = frame;
        this.floor = map.floor();
        this.origin = frame.corner(floor.x, (long) floor.y + floor.height);
        this.roles = roles;
        this.warnings = warnings;
        this.tracer = new Tracer(frame, warnings);
    }

    /** A builder that holds the map's bounds and bodies. */
    public static World.Builder make(MapContents map, MapFrame frame, Roles roles, Consumer<String> warnings) {
        return map.place().make(new WorldMaker(map, frame, roles, warnings)::make);
    }

    private World.Builder make() {
        map.layers.forEach(layer -> layer.place().check(() -> add(layer)));
        map.objects.forEach(object -> object.place().check(() -> add(object)));
        if (!blocked.isEmpty()) {
            world.map(OccupancyMap.of(
                    floor.width,
                    floor.height,
                    frame.tileSize(),
                    origin,
                    (column, row) -> blocked.get(row * floor.width + column)));
        }
        Pose topRight = frame.corner((long) floor.x + floor.width, floor.y);
        return world.bounds(origin.x(), origin.y(), topRight.x(), topRight.y());
    }

    private void add(MapObject object) {
        if (roles.isMovable(object.item())) {
            List<Shape> pieces = tracer.pieces(object);
            if (!pieces.isEmpty()) {
                addMovable(
                        object.id(),
                        solid(pieces, object.id(), object.place()),
                        List.of(object.item()),
                        object.place());
            }
        } else if (roles.isWall(object.item())) {
            tracer.pieces(object).forEach(piece -> world.fixed(claim(object.id(), piece, object.place()), piece));
        }
    }

    private void add(TileLayer layer) {
        Map<Integer, Stamp> stamps = new HashMap<>();
        Map<Predicate<Item>, Set<Integer>> joined = new LinkedHashMap<>();
        layer.uses().forEach((gid, use) -> {
            Optional<Predicate<Item>> choice = roles.joinedBy(use.item());
            if (choice.isPresent()) {
                joined.computeIfAbsent(choice.get(), first -> new HashSet<>()).add(gid);
            } else {
                stamp(layer, use).ifPresent(stamp -> stamps.put(gid, stamp));
            }
        });
        layer.forEach(stamps.keySet(), tile -> Objects.requireNonNull(
                        stamps.get(tile.use().sprite().gid()))
                .put(tile.column(), tile.row()));
        joined.values().forEach(gids -> addJoined(layer, gids));
    }

    private void addJoined(TileLayer layer, Set<Integer> gids) {
        List<PlacedTile> tiles = new ArrayList<>();
        layer.forEach(gids, tile -> {
            tiles.add(tile);
            Limit.OBJECTS.checkSoFar(tiles.size(), layer.place());
        });
        for (List<PlacedTile> group : TileGroups.of(tiles)) {
            String id = id(layer, group.get(0).column(), group.get(0).row());
            List<Item> parts = group.stream().map(tile -> tile.use().item()).toList();
            addMovable(id, solid(tracer.pieces(group, layer), id, layer.place()), parts, layer.place());
        }
    }

    private static String id(TileLayer layer, int column, int row) {
        return layer.scope().names().get(0) + "@" + column + "," + row;
    }

    private Optional<Stamp> stamp(TileLayer layer, TileLayer.Use use) {
        Place place = layer.place();
        if (roles.isMovable(use.item())) {
            Shape shape = solid(
                    tracer.pieces(use.sprite(), layer), "tile " + (use.sprite().gid() & Sprite.ID_BITS), place);
            return Optional.of((column, row) -> addMovable(
                    id(layer, column, row), shape.at(frame.corner(column, row)), List.of(use.item()), place));
        } else if (!roles.isWall(use.item())) {
            return Optional.empty();
        }
        List<Shape> pieces = tracer.pieces(use.sprite(), layer);
        if (pieces.stream().allMatch(this::isWholeCells)) {
            return Optional.of(
                    (column, row) -> pieces.forEach(piece -> block(piece.bounds(), frame.corner(column, row))));
        }
        return Optional.of((column, row) -> pieces.forEach(piece ->
                world.fixed(claim(id(layer, column, row), piece, place), piece.at(frame.corner(column, row)))));
    }

    private boolean isWholeCells(Shape piece) {
        Bounds box = piece.bounds();
        return piece.holes().isEmpty()
                && Set.copyOf(piece.outline()).equals(Set.copyOf(Shape.box(box).outline()))
                && Stream.of(box.minX(), box.minY(), box.maxX(), box.maxY())
                        .allMatch(side -> Math.abs(Math.IEEEremainder(side, frame.tileSize())) <= ROUNDING);
    }

    private void block(Bounds box, Pose corner) {
        double x = corner.x() - origin.x();
        double y = corner.y() - origin.y();
        int first = cell(x + box.minX(), floor.width);
        int end = cell(x + box.maxX(), floor.width);
        int top = cell(y + box.maxY(), floor.height);
        for (int row = cell(y + box.minY(), floor.height); row < top; row++) {
            blocked.set(row * floor.width + first, row * floor.width + end);
        }
    }

    private int cell(double metres, int most) {
        return (int) Math.max(0, Math.min(most, Math.round(metres / frame.tileSize())));
    }

    private Shape solid(List<Shape> pieces, String name, Place place) {
        if (pieces.size() > 1 || !pieces.get(0).holes().isEmpty()) {
            warnings.accept(place.say(
                    "a movable is one piece without holes, so the gaps in " + Place.quote(name) + " are filled"));
        }
        return Fill.solid(pieces);
    }

    /** A body of several tiles has the mass of them all, and is stuck if one of them is. */
    private void addMovable(String name, Shape shape, List<Item> parts, Place place) {
        double mass = 0;
        boolean stuck = false;
        for (Item part : parts) {
            mass += part.setting(roles.mass()).map(WorldMaker::mass).orElse(Obstacle.DEFAULT_MASS);
            stuck |= part.setting(roles.stuck())
                    .map(value -> value.oneOf(List.of(true, false), String::valueOf))
                    .orElse(false);
        }
        world.movable(Obstacle.builder(claim(name, shape, place), shape)
                .mass(mass)
                .stuck(stuck)
                .build());
    }

    private static double mass(DataNode value) {
        double mass = Values.amount(value);
        if (mass <= 0) {
            throw value.mustBe("positive, as a mass");
        }
        return mass;
    }

    /** Counts a body against the limits, and gives it an id that no other has. Every name ends in a number. */
    private String claim(String name, Shape shape, Place place) {
        Limit.OBJECTS.checkSoFar(++bodies, place);
        vertices += shape.outline().size();
        Limit.VERTICES.checkSoFar(vertices, place);
        int count = namesakes.merge(name, 1, Integer::sum);
        return count == 1 ? name : name + " (" + count + ")";
    }
}
