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
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Puts a map's walls and movables into a world. Walls that are whole cells become its occupancy map. */
public final class WorldMaker {
    /** How far from a cell's side a whole tile may end: what outlines are rounded to. */
    private static final double ROUNDING = 1 / Fill.PRECISION.getScale();

    private final MapContents map;
    private final MapFrame frame;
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
                    frame.columns(),
                    frame.rows(),
                    frame.tileSize(),
                    Pose.ORIGIN,
                    (column, row) -> blocked.get(row * frame.columns() + column)));
        }
        return world.bounds(0, 0, frame.columns() * frame.tileSize(), frame.rows() * frame.tileSize());
    }

    private void add(MapObject object) {
        if (roles.isMovable(object.item())) {
            List<Shape> pieces = tracer.pieces(object);
            if (!pieces.isEmpty()) {
                addMovable(object.id(), solid(pieces, object.id(), object.place()), object.item(), object.place());
            }
        } else if (roles.isWall(object.item())) {
            tracer.pieces(object).forEach(piece -> world.fixed(claim(object.id(), piece, object.place()), piece));
        }
    }

    private void add(TileLayer layer) {
        Map<Integer, Stamp> stamps = new HashMap<>();
        layer.uses().forEach((gid, use) -> stamp(layer, use).ifPresent(stamp -> stamps.put(gid, stamp)));
        for (Chunk chunk : layer.chunks()) {
            for (int i = 0; i < chunk.gids.length && !stamps.isEmpty(); i++) {
                Stamp stamp = stamps.get(chunk.gids[i]);
                if (stamp != null) {
                    stamp.put(chunk.left + i % chunk.width, chunk.top + i / chunk.width);
                }
            }
        }
    }

    private Optional<Stamp> stamp(TileLayer layer, TileLayer.Use use) {
        String name = layer.scope().names().get(0) + "@";
        Place place = layer.place();
        if (roles.isMovable(use.item())) {
            Shape shape = solid(
                    tracer.pieces(use.sprite(), layer), "tile " + (use.sprite().gid() & Sprite.ID_BITS), place);
            return Optional.of((column, row) ->
                    addMovable(name + column + "," + row, shape.at(frame.corner(column, row)), use.item(), place));
        } else if (!roles.isWall(use.item())) {
            return Optional.empty();
        }
        List<Shape> pieces = tracer.pieces(use.sprite(), layer);
        if (pieces.stream().allMatch(this::isWholeCells)) {
            return Optional.of(
                    (column, row) -> pieces.forEach(piece -> block(piece.bounds(), frame.corner(column, row))));
        }
        return Optional.of((column, row) -> pieces.forEach(piece ->
                world.fixed(claim(name + column + "," + row, piece, place), piece.at(frame.corner(column, row)))));
    }

    private boolean isWholeCells(Shape piece) {
        Bounds box = piece.bounds();
        return piece.holes().isEmpty()
                && Set.copyOf(piece.outline()).equals(Set.copyOf(Shape.box(box).outline()))
                && Stream.of(box.minX(), box.minY(), box.maxX(), box.maxY())
                        .allMatch(side -> Math.abs(Math.IEEEremainder(side, frame.tileSize())) <= ROUNDING);
    }

    private void block(Bounds box, Pose corner) {
        int first = cell(corner.x() + box.minX(), frame.columns());
        int end = cell(corner.x() + box.maxX(), frame.columns());
        for (int row = cell(corner.y() + box.minY(), frame.rows());
                row < cell(corner.y() + box.maxY(), frame.rows());
                row++) {
            blocked.set(row * frame.columns() + first, row * frame.columns() + end);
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

    private void addMovable(String name, Shape shape, Item item, Place place) {
        Obstacle.Builder movable = Obstacle.builder(claim(name, shape, place), shape);
        item.values(roles.mass()).findFirst().ifPresent(mass -> mass.place()
                .make(() -> movable.mass(Values.amount(mass))));
        item.values(roles.stuck())
                .findFirst()
                .ifPresent(stuck -> movable.stuck(stuck.oneOf(List.of(true, false), String::valueOf)));
        world.movable(movable.build());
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
