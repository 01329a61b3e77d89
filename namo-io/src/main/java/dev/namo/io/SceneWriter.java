package dev.namo.io;

import dev.namo.api.ActionSpace;
import dev.namo.api.FixedObstacle;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.PlacementCost;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.io.map.RosMapWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes scene JSON of a problem. */
final class SceneWriter {
    private SceneWriter() {}

    /** The scene's keys. Its map, if it has one, is saved beside the file that they are meant for. */
    static Map<String, Object> document(Problem problem, Path file) throws IOException {
        if (!problem.placementCost().equals(PlacementCost.NONE)) {
            throw new IllegalArgumentException("a scene file cannot hold a placement cost;"
                    + " write problem.toBuilder().placementCost(PlacementCost.NONE).build() instead");
        }
        Map<String, Object> robot = robot(problem);
        World world = problem.world();
        Map<String, Object> scene = JsonValues.newDocument();
        Optional<OccupancyMap> map = world.fixed().map();
        if (map.isPresent()) {
            scene.put("map", RosMapWriter.writeBeside(file, map.get()));
        }
        if (map.isEmpty() || !map.get().bounds().equals(world.bounds())) {
            scene.put("bounds", JsonValues.of(world.bounds()));
        }
        problem.resolution().ifPresent(resolution -> scene.put("resolution", resolution));
        scene.put("robot", robot);
        problem.goal().ifPresent(goal -> scene.put("goal", JsonValues.of(goal)));
        putUnless(Problem.DEFAULT_TOLERANCE, scene, "tolerance", problem.tolerance());
        putUnless("any", scene, "intrusion", JsonValues.name(problem.intrusion()));
        putUnless(0L, scene, "seed", problem.seed());
        putUnless(
                List.of(),
                scene,
                "fixed",
                world.fixed().obstacles().stream().map(SceneWriter::fixed).toList());
        putUnless(
                List.of(),
                scene,
                "movable",
                world.movables().stream()
                        .map(body -> movable(body, problem.targets().get(body.id())))
                        .toList());
        putUnless(
                List.of(),
                scene,
                "keepClear",
                problem.keepClear().stream().map(SceneWriter::shape).toList());
        putUnless(List.of(), scene, "interchangeable", problem.interchangeable());
        return scene;
    }

    private static Map<String, Object> robot(Problem problem) {
        Robot robot = problem.robot();
        Map<String, Object> keys = new LinkedHashMap<>(
                robot.footprint().map(SceneWriter::shape).orElseGet(() -> Map.of("radius", robot.radius())));
        keys.put("start", JsonValues.of(problem.start()));
        keys.put("drive", JsonValues.name(robot.drive()));
        ActionSpace actions = problem.actions();
        keys.put("contact", JsonValues.name(actions.contact()));
        if (!NamedActions.selectedBy(actions.contact()).equals(actions)) {
            NamedActions named = NamedActions.of(actions)
                    .orElseThrow(() -> new IllegalArgumentException("a scene file cannot hold the action space "
                            + actions + "; only those of ActionSpaces have names, with their default spacing"));
            keys.put("actions", JsonValues.name(named));
        }
        Robot plain = Robot.disc(1);
        keys.put("reach", robot.reach());
        putUnless(plain.clearance(), keys, "clearance", robot.clearance());
        putUnless(plain.friction(), keys, "friction", robot.friction());
        return keys;
    }

    private static Map<String, Object> fixed(FixedObstacle body) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("id", body.id()));
        keys.putAll(shape(body.shape()));
        return keys;
    }

    private static Map<String, Object> movable(Obstacle body, @Nullable Goal target) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("id", body.id()));
        keys.putAll(shape(body.shape()));
        keys.put("pose", JsonValues.of(body.pose()));
        keys.put("mass", body.mass());
        Obstacle plain = Obstacle.builder(body.id(), body.shape())
                .pose(body.pose())
                .mass(body.mass())
                .build();
        putUnless(plain.isStuck(), keys, "stuck", body.isStuck());
        putUnless(plain.inertia(), keys, "inertia", body.inertia());
        putUnless(plain.viscousFriction(), keys, "viscousFriction", body.viscousFriction());
        putUnless(JsonValues.name(plain.handling()), keys, "handling", JsonValues.name(body.handling()));
        putUnless(List.of(), keys, "contactPoints", points(body.contactPoints()));
        if (target != null) {
            keys.put("target", JsonValues.of(target));
        }
        return keys;
    }

    private static Map<String, Object> shape(Shape shape) {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (shape.outline().equals(Shape.box(shape.bounds()).outline())) {
            keys.put("box", JsonValues.of(shape.bounds()));
        } else {
            keys.put("polygon", points(shape.outline()));
        }
        putUnless(
                List.of(),
                keys,
                "holes",
                shape.holes().stream().map(SceneWriter::points).toList());
        return keys;
    }

    private static List<List<Double>> points(List<Point> points) {
        return points.stream().map(JsonValues::of).toList();
    }

    private static void putUnless(Object byDefault, Map<String, Object> keys, String key, Object value) {
        if (!value.equals(byDefault)) {
            keys.put(key, value);
        }
    }
}
