package dev.namo.io;

import static dev.namo.io.json.JsonValues.putAll;
import static dev.namo.io.json.JsonValues.putUnless;

import dev.namo.api.Door;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.SpeedLimit;
import dev.namo.api.Terrain;
import dev.namo.api.World;
import dev.namo.io.json.JsonValues;
import dev.namo.io.json.MovableJson;
import dev.namo.io.map.RosMapWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes scene JSON of a problem. */
final class SceneWriter {
    private SceneWriter() {}

    /** Saves a scene's map, and gives the name that the scene then calls it by. */
    interface MapSaver {
        String save(OccupancyMap map) throws IOException;

        static MapSaver beside(Path scene) {
            return map -> RosMapWriter.writeBeside(scene, map);
        }
    }

    /** The scene's keys. */
    static Map<String, Object> document(Problem problem, MapSaver maps) throws IOException {
        Map<String, Object> costs = CostsJson.of(problem);
        Map<String, Object> robot = RobotJson.of(problem.robot(), problem.start(), problem.actions());
        World world = problem.world();
        Map<String, Object> scene = JsonValues.newDocument();
        Optional<OccupancyMap> map = world.fixed().map();
        if (map.isPresent()) {
            scene.put("map", maps.save(map.get()));
        }
        if (map.isEmpty() || !map.get().bounds().equals(world.bounds())) {
            scene.put("bounds", JsonValues.of(world.bounds()));
        }
        problem.resolution().ifPresent(resolution -> scene.put("resolution", resolution));
        scene.put("robot", robot);
        putAll(scene, "via", problem.via(), JsonValues::of);
        GoalsJson.put(problem, scene);
        putUnless(Problem.DEFAULT_TOLERANCE, scene, "tolerance", problem.tolerance());
        putUnless(Problem.DEFAULT_OVERLAP, scene, "overlap", problem.overlap());
        putUnless(false, scene, "mapShowsMovables", problem.mapShowsMovables() && !erasesMore(problem));
        scene.putAll(costs);
        putUnless("any", scene, "intrusion", JsonValues.name(problem.intrusion()));
        putUnless(0L, scene, "seed", problem.seed());
        putAll(scene, "fixed", world.fixed().obstacles(), body -> named(body.id(), body.shape()));
        putAll(scene, "movable", world.movables(), body -> movable(body, problem));
        putAll(scene, "vacate", problem.vacate(), JsonValues::of);
        putAll(scene, "keepClear", problem.keepClear(), JsonValues::of);
        putAll(scene, "keepOut", problem.keepOut(), JsonValues::of);
        putAll(scene, "terrain", problem.terrain(), SceneWriter::terrain);
        putAll(scene, "speedLimits", problem.speedLimits(), SceneWriter::speedLimit);
        putAll(scene, "doors", problem.doors(), SceneWriter::door);
        putUnless(List.of(), scene, "interchangeable", problem.interchangeable());
        return scene;
    }

    /** The map is written as it is after erasing. A movable that has since moved into a wall must not open that. */
    private static boolean erasesMore(Problem problem) {
        Problem reread = Problem.in(problem.world())
                .robot(problem.robot())
                .actions(problem.actions())
                .mapShowsMovables(true)
                .from(problem.start())
                .to(problem.start());
        return !reread.world().fixed().equals(problem.world().fixed());
    }

    private static Map<String, Object> named(String id, Shape shape) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("id", id));
        keys.putAll(JsonValues.of(shape));
        return keys;
    }

    private static Map<String, Object> terrain(Terrain patch) {
        Map<String, Object> keys = JsonValues.of(patch.shape());
        keys.put("factor", patch.factor());
        return keys;
    }

    private static Map<String, Object> speedLimit(SpeedLimit limit) {
        Map<String, Object> keys = JsonValues.of(limit.shape());
        keys.put("speed", limit.speed());
        return keys;
    }

    private static Map<String, Object> door(Door door) {
        Map<String, Object> keys = named(door.id(), door.shape());
        keys.put("price", door.price());
        return keys;
    }

    private static Map<String, Object> movable(Obstacle body, Problem problem) {
        Map<String, Object> keys = MovableJson.of(body);
        Shape region = problem.targetRegions().get(body.id());
        if (region != null) {
            keys.put("targetRegion", JsonValues.of(region));
        }
        Goal target = problem.targets().get(body.id());
        if (target != null) {
            keys.put("target", JsonValues.of(target));
        }
        return keys;
    }
}
