package dev.namo.io;

import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.io.json.JsonValues;
import dev.namo.io.json.MovableJson;
import dev.namo.io.json.ShapeReader;
import dev.namo.io.tree.DataNode;
import java.util.List;
import java.util.Optional;

/** Reads a scene's world: its bounds, its map, and its fixed and movable obstacles. */
final class WorldReader {
    private static final List<String> FIXED_KEYS = ShapeReader.keysWith("id");
    private static final List<String> MOVABLE_KEYS = MovableJson.keysWith("target", "targetRegion");

    private final ShapeReader shapes;
    private final LinkedFiles files;

    WorldReader(ShapeReader shapes, LinkedFiles files) {
        this.shapes = shapes;
        this.files = files;
    }

    /** The scene's own obstacles are added to those of its Tiled level, if it has one. */
    World read(DataNode scene, Optional<TiledLevel> tiled) {
        if (scene.find("bounds").isEmpty() && scene.find("map").isEmpty() && tiled.isEmpty()) {
            throw scene.place().refuse("the key \"bounds\" is missing, and there is no \"map\"");
        }
        World.Builder world = tiled.map(TiledLevel::world).orElseGet(World::builder);
        scene.find("bounds").map(JsonValues::bounds).ifPresent(world::bounds);
        for (DataNode body : scene.items("fixed")) {
            addFixed(body, world);
        }
        for (DataNode body : scene.items("movable")) {
            Obstacle movable = MovableJson.read(body, MOVABLE_KEYS, shapes);
            body.get("id").place().check(() -> world.movable(movable));
        }
        map(scene).ifPresent(world::map);
        return world.build();
    }

    private void addFixed(DataNode body, World.Builder world) {
        Shape shape = shapes.placed(body, FIXED_KEYS);
        Optional<DataNode> id = body.find("id");
        if (id.isPresent()) {
            id.get().place().check(() -> world.fixed(id.get().text(), shape));
        } else {
            world.fixed(shape);
        }
    }

    private Optional<OccupancyMap> map(DataNode scene) {
        Optional<OccupancyMap> map = scene.find("map").map(files::map);
        if (scene.find("specks").isEmpty()) {
            return map;
        }
        DataNode specks = scene.get("specks");
        if (map.isEmpty()) {
            throw specks.place().refuse("needs a \"map\"");
        }
        return Optional.of(specks.place().make(() -> map.get().withoutSpecks(specks.integer())));
    }
}
