package dev.namo.io;

import dev.namo.api.Point;
import dev.namo.api.Robot;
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
import dev.namo.io.tree.DataNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The key {@code tiled} of a scene, and the map that it names. */
final class TiledJson implements TiledLevel {
    private static final List<String> KEYS =
            List.of("file", "classes", "tileSize", "walls", "movables", "joinedMovables", "mass", "stuck", "terrain");

    private final DataNode keys;
    private final Reading reading;
    private final MapContents map;
    private final Selectors selectors;
    private final MapFrame frame;

    TiledJson(DataNode keys, Reading reading) {
        keys.allowOnly(KEYS);
        this.keys = keys;
        this.reading = reading;
        Optional<Path> classes = keys.find("classes").map(name -> name.file(reading));
        map = new MapContents(keys.get("file").file(reading), classes, reading);
        selectors = new Selectors(map);
        frame = keys.find("tileSize")
                .map(size -> size.number(map.frame()::withTileSize))
                .orElse(map.frame());
    }

    @Override
    public World.Builder world() {
        if (Stream.of("walls", "movables", "joinedMovables")
                .allMatch(key -> keys.find(key).isEmpty())) {
            reading.warn(keys.place(), "has neither \"walls\" nor \"movables\", so the floor is empty");
        }
        Roles chosen = Roles.NONE
                .withWalls(choices("walls"))
                .withMovables(choices("movables"))
                .withJoined(choices("joinedMovables"));
        Roles weighed = property("mass").map(chosen::withMass).orElse(chosen);
        return WorldMaker.make(
                map, frame, property("stuck").map(weighed::withStuck).orElse(weighed), reading.warnings());
    }

    @Override
    public List<Terrain> terrain() {
        return property("terrain")
                .map(name -> TerrainMaker.make(map, frame, name, reading.warnings()))
                .orElse(List.of());
    }

    /** Where the object that a value names stands. For a robot with a step, that is the centre of its tile. */
    @Override
    public Point locate(DataNode name, Robot robot) {
        Point place = selectors.locate(name.text(), frame, name.place());
        return robot.step().isPresent() ? frame.tileCentre(place) : place;
    }

    private List<Predicate<Item>> choices(String key) {
        return keys.items(key).stream()
                .map(selector -> selectors.select(selector.text(), selector.place()))
                .toList();
    }

    private Optional<String> property(String key) {
        return keys.find(key).map(name -> selectors.property(name.text(), name.place()));
    }
}
