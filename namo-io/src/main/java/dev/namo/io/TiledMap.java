package dev.namo.io;

import dev.namo.api.Point;
import dev.namo.api.Terrain;
import dev.namo.api.World;
import dev.namo.io.file.Reading;
import dev.namo.io.tiled.Item;
import dev.namo.io.tiled.MapContents;
import dev.namo.io.tiled.MapFrame;
import dev.namo.io.tiled.Roles;
import dev.namo.io.tiled.Selectors;
import dev.namo.io.tiled.TerrainMaker;
import dev.namo.io.tiled.WorldMaker;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * An orthogonal map of the Tiled editor, in TMX or JSON, and a choice of what in it is a wall or a movable. Its bottom
 * left corner is the origin; for an infinite map, that of the box round its chunks. No image is read. It is immutable.
 *
 * <pre>{@code
 * TiledMap level = TiledMap.read(Path.of("level.tmx"), System.err::println)
 *         .withWalls("layer:Wall*", "property:collides")
 *         .withMovables(item -> item.property("hp").isPresent());
 * Problem.Builder trip = Problem.in(level.toWorld()).from(level.locate("Player"));
 * }</pre>
 *
 * <p>A selector is {@code layer:}, {@code name:} or {@code class:} with a word in which {@code *} stands for any text;
 * {@code property:} with the name of one that is true on the object, its tile or its layer; or {@code shapes}, for the
 * tiles that have collision shapes. Hidden layers count. A body is its tile's collision shapes, or else its outline.
 */
public final class TiledMap {
    private final MapContents contents;
    private final Consumer<String> warnings;
    private final MapFrame frame;
    private final Roles roles;

    private TiledMap(MapContents contents, Consumer<String> warnings, MapFrame frame, Roles roles) {
        this.contents = contents;
        this.warnings = warnings;
        this.frame = frame;
        this.roles = roles;
    }

    /**
     * Reads a map with its tilesets and templates. Now and whenever shapes are made of it, {@code warnings} gets a line
     * for each thing that is left out or changed. Its classes take their defaults from the nearest {@code
     * .tiled-project} and {@code objecttypes.xml} beside or above it.
     */
    public static TiledMap read(Path file, Consumer<String> warnings) throws BadFileException {
        return read(file, Optional.empty(), warnings);
    }

    /** Reads a map whose classes take their defaults from a given project, or file of object types. */
    public static TiledMap read(Path file, Path classes, Consumer<String> warnings) throws BadFileException {
        return read(file, Optional.of(classes), warnings);
    }

    private static TiledMap read(Path file, Optional<Path> classes, Consumer<String> warnings) throws BadFileException {
        MapContents contents = BadFileException.guard(() -> new MapContents(file, classes, Reading.of(warnings)));
        return new TiledMap(contents, warnings, contents.frame(), Roles.NONE);
    }

    /** This map with tiles of some side in metres, in place of 1. */
    public TiledMap withTileSize(double metres) {
        return new TiledMap(contents, warnings, frame.withTileSize(metres), roles);
    }

    /** This map with more walls. A selector that matches nothing is refused, with a list of what the map has. */
    public TiledMap withWalls(String... selectors) throws BadFileException {
        return with(() -> roles.withWalls(any(selectors)));
    }

    /** This map with more walls. A predicate that matches nothing is refused. */
    public TiledMap withWalls(Predicate<TiledItem> choice) throws BadFileException {
        return with(() -> roles.withWalls(any(choice)));
    }

    /** This map with more movables, each tile one of its own. What is both a wall and a movable is a movable. */
    public TiledMap withMovables(String... selectors) throws BadFileException {
        return with(() -> roles.withMovables(any(selectors)));
    }

    /** This map with more movables. A predicate that matches nothing is refused. */
    public TiledMap withMovables(Predicate<TiledItem> choice) throws BadFileException {
        return with(() -> roles.withMovables(any(choice)));
    }

    /**
     * This map with more movables that may be drawn as several tiles. The tiles of a layer that one selector takes and
     * that share a side are one movable, with the id of the first and the mass of them all.
     */
    public TiledMap withJoinedMovables(String... selectors) throws BadFileException {
        return with(() -> roles.withJoined(any(selectors)));
    }

    /** This map with its movables' masses in another property than {@code mass}. */
    public TiledMap withMassFrom(String property) throws BadFileException {
        return with(() -> roles.withMass(selectors().property(property, contents.place())));
    }

    /** This map with its stuck movables marked by another property than {@code stuck}. */
    public TiledMap withStuckFrom(String property) throws BadFileException {
        return with(() -> roles.withStuck(selectors().property(property, contents.place())));
    }

    /**
     * The world of the walls and movables that were chosen. Walls that are whole tiles make its occupancy map. An
     * object's id is its name, class or layer and its number, as in {@code crate#12}; a tile's is its layer, column and
     * row, as in {@code Boxes@3,7}. A further piece with the same id gets {@code (2)} and so on.
     */
    public World toWorld() throws BadFileException {
        return BadFileException.guard(
                () -> WorldMaker.make(contents, frame, roles, warnings).build());
    }

    /** The terrain of the tiles and objects that have a factor in some property. */
    public List<Terrain> toTerrain(String property) throws BadFileException {
        return BadFileException.guard(
                () -> TerrainMaker.make(contents, frame, selectors().property(property, contents.place()), warnings));
    }

    /** The middle of the one object that has a name, or that a selector matches. */
    public Point locate(String nameOrSelector) throws BadFileException {
        return BadFileException.guard(() -> selectors().locate(nameOrSelector, frame, contents.place()));
    }

    /** The centre of the tile that a place lies on, such as a mark from which a robot with a step is to start. */
    public Point tileCentre(Point place) {
        return frame.tileCentre(place);
    }

    /** Where a place in the world lies in the map's pixels, with y down, as the editor shows them. */
    public Point toPixels(Point place) {
        return frame.toPixels(place);
    }

    /** Where a pixel of the map lies in the world. */
    public Point fromPixels(Point pixel) {
        return frame.toWorld(pixel.x(), pixel.y());
    }

    private TiledMap with(Supplier<Roles> changed) throws BadFileException {
        return new TiledMap(contents, warnings, frame, BadFileException.guard(changed));
    }

    private Selectors selectors() {
        return new Selectors(contents);
    }

    private List<Predicate<Item>> any(String... texts) {
        return Stream.of(texts)
                .map(text -> selectors().select(text, contents.place()))
                .toList();
    }

    private List<Predicate<Item>> any(Predicate<TiledItem> choice) {
        return List.of(
                selectors().requireAny(item -> choice.test(new TiledItem(item)), "the predicate", contents.place()));
    }
}
