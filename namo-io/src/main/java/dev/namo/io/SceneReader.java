package dev.namo.io;

import dev.namo.api.ActionSpace;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Handling;
import dev.namo.api.Intrusion;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.geometry.PlanValidator;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.tree.DataNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes a problem of scene JSON. */
final class SceneReader {
    static final List<String> SCENE_KEYS = List.of(
            "namo",
            "bounds",
            "map",
            "specks",
            "tiled",
            "resolution",
            "robot",
            "goal",
            "goals",
            "goalRegions",
            "via",
            "vacate",
            "tolerance",
            "fixed",
            "movable",
            "keepClear",
            "keepOut",
            "terrain",
            "speedLimits",
            "doors",
            "prices",
            "objective",
            "placementCost",
            "overlap",
            "mapShowsMovables",
            "intrusion",
            "interchangeable",
            "seed");
    private static final List<String> FIXED_KEYS = ShapeReader.keysWith("id");
    private static final List<String> MOVABLE_KEYS = List.of(
            "id",
            "box",
            "polygon",
            "pose",
            "mass",
            "stuck",
            "target",
            "targetRegion",
            "inertia",
            "viscousFriction",
            "handling",
            "contactPoints");

    private final ShapeReader shapes = new ShapeReader();

    private final LinkedFiles files;
    private final Optional<TiledLevel> tiled;

    SceneReader(DataNode scene, LinkedFiles files) {
        this.files = files;
        if (scene.find("tiled").isPresent() && scene.find("map").isPresent()) {
            throw scene.get("tiled").place().refuse("takes the place of \"map\", so give only one of them");
        }
        tiled = scene.find("tiled").map(files::tiled);
    }

    static Problem read(DataNode scene, LinkedFiles files) {
        if (scene.find("robots").isPresent()) {
            throw scene.get("robots").place().refuse("makes this a team's file, but a scene with one robot is needed");
        }
        check(scene, SCENE_KEYS);
        Problem problem = new SceneReader(scene, files).problem(scene);
        scene.get("robot").get("start").place().check(() -> PlanValidator.requireLegalStart(problem));
        return problem;
    }

    static void check(DataNode scene, List<String> keys) {
        if (scene.find("steps").isPresent() && scene.find("robot").isEmpty()) {
            throw Place.of(scene.place().file()).refuse("is a plan, not a scene");
        }
        if (scene.find("orientation").isPresent() && scene.find("namo").isEmpty()) {
            throw Place.of(scene.place().file()).refuse(SceneFile.BARE_TILED_MAP);
        }
        JsonValues.checkDocument(scene, keys);
        Limit.OBJECTS.check(
                Stream.of(
                                "fixed",
                                "movable",
                                "keepClear",
                                "keepOut",
                                "terrain",
                                "speedLimits",
                                "doors",
                                "goalRegions",
                                "via",
                                "vacate")
                        .mapToLong(key -> scene.items(key).size())
                        .sum(),
                scene.place());
    }

    /** All of a scene but the goals, with a robot and the keys that it was read from. */
    Problem.Builder settings(DataNode scene, DataNode robotKeys, Robot robot) {
        Pose start = start(robotKeys.get("start"), robot);
        Problem.Builder problem = Problem.in(world(scene))
                .robot(robot)
                .actions(RobotJson.actions(robotKeys))
                .from(start);
        scene.find("tolerance").ifPresent(node -> node.number(problem::tolerance));
        scene.find("overlap").ifPresent(node -> node.number(problem::overlap));
        scene.find("resolution").ifPresent(node -> node.number(problem::resolution));
        scene.find("intrusion").ifPresent(node -> problem.intrusion(JsonValues.choice(node, Intrusion.class)));
        scene.find("seed").ifPresent(node -> problem.seed(node.whole()));
        CostsJson.read(scene, robot, problem);
        targets(scene, robot, problem);
        // Only a whole problem tells whether its settings go together. So one is made for each key that may not fit.
        scene.find("interchangeable").ifPresent(groups -> {
            groups.items()
                    .forEach(group -> problem.interchangeable(
                            group.items().stream().map(DataNode::text).toList()));
            groups.place().make(() -> problem.to(start));
        });
        scene.find("mapShowsMovables").ifPresent(node -> node.place()
                .make(() -> problem.mapShowsMovables(node.bool()).to(start)));
        new ZoneReader(shapes, files, robot.speed()).read(scene, problem);
        tiled.ifPresent(level -> level.terrain().forEach(patch -> problem.terrain(patch.shape(), patch.factor())));
        return problem;
    }

    /** One entry of {@code robots}. */
    TeamMember member(DataNode keys) {
        Robot robot = RobotJson.robot(keys, shapes);
        ActionSpace actions = RobotJson.actions(keys);
        Pose start = start(keys.get("start"), robot);
        List<Goal> goals = GoalsJson.goals(keys, node -> goal(node, robot));
        List<GoalRegion> regions = GoalsJson.regions(keys, shapes);
        DataNode id = keys.get("id");
        return id.place().make(() -> new TeamMember(id.text(), robot, actions, start, goals, regions));
    }

    private Problem problem(DataNode scene) {
        scene.get("robot").allowOnly(RobotJson.KEYS);
        Robot robot = RobotJson.robot(scene.get("robot"), shapes);
        Problem.Builder problem = settings(scene, scene.get("robot"), robot);
        boolean anyTarget = !scene.items("vacate").isEmpty()
                || scene.items("movable").stream().anyMatch(body -> body.find("target")
                        .or(() -> body.find("targetRegion"))
                        .isPresent());
        scene.items("via").forEach(place -> problem.via(goal(place, robot)));
        List<Goal> goals = GoalsJson.goals(scene, node -> goal(node, robot));
        List<GoalRegion> regions = GoalsJson.regions(scene, shapes);
        if (goals.isEmpty() && regions.isEmpty() && !anyTarget) {
            throw scene.find("goals")
                    .or(() -> scene.find("goalRegions"))
                    .map(empty -> empty.place().refuse("is empty, and no movable has a \"target\""))
                    .orElseGet(
                            () -> scene.place().refuse("the key \"goal\" is missing, and no movable has a \"target\""));
        }
        return scene.find("goalRegions").orElse(scene).place().make(() -> problem.toAnyOf(goals, regions));
    }

    private Pose start(DataNode node, Robot robot) {
        return named(node, robot).map(at -> Pose.of(at.x(), at.y())).orElseGet(() -> JsonValues.start(node));
    }

    private Goal goal(DataNode node, Robot robot) {
        return named(node, robot).map(at -> Goal.at(at.x(), at.y())).orElseGet(() -> JsonValues.goal(node));
    }

    /** On a Tiled map, a place may be given as the name of an object. */
    private Optional<Point> named(DataNode node, Robot robot) {
        return tiled.filter(level -> node.kind() == DataNode.Kind.STRING).map(level -> level.locate(node, robot));
    }

    private void targets(DataNode scene, Robot robot, Problem.Builder problem) {
        List<DataNode> targeted = scene.items("movable").stream()
                .filter(body -> body.find("target").isPresent())
                .toList();
        targeted.forEach(body -> problem.target(body.get("id").text(), goal(body.get("target"), robot)));
        for (DataNode body : scene.items("movable")) {
            body.find("targetRegion").ifPresent(region -> {
                if (body.find("target").isPresent()) {
                    throw region.place().refuse("takes the place of \"target\", so give only one of them");
                }
                problem.targetRegion(body.get("id").text(), shapes.placed(region, ShapeReader.keysWith()));
            });
        }
        scene.items("vacate").forEach(zone -> problem.vacate(shapes.placed(zone, ShapeReader.keysWith())));
    }

    private World world(DataNode scene) {
        if (scene.find("bounds").isEmpty() && scene.find("map").isEmpty() && tiled.isEmpty()) {
            throw scene.place().refuse("the key \"bounds\" is missing, and there is no \"map\"");
        }
        World.Builder world = tiled.map(TiledLevel::world).orElseGet(World::builder);
        scene.find("bounds").map(JsonValues::bounds).ifPresent(world::bounds);
        for (DataNode body : scene.items("fixed")) {
            Shape shape = shapes.placed(body, FIXED_KEYS);
            body.find("id")
                    .ifPresentOrElse(
                            id -> id.place().make(() -> world.fixed(id.text(), shape)), () -> world.fixed(shape));
        }
        for (DataNode body : scene.items("movable")) {
            Obstacle movable = movable(body, MOVABLE_KEYS, shapes);
            body.get("id").place().make(() -> world.movable(movable));
        }
        Optional<OccupancyMap> map = scene.find("map").map(files::map);
        scene.find("specks")
                .map(size -> size.place()
                        .make(() -> map.orElseThrow(() -> size.place().refuse("needs a \"map\""))
                                .withoutSpecks(size.integer())))
                .or(() -> map)
                .ifPresent(world::map);
        return world.build();
    }

    static Obstacle movable(DataNode body, List<String> keys, ShapeReader shapes) {
        body.allowOnly(keys);
        DataNode id = body.get("id");
        Shape shape = shapes.own(body);
        Obstacle.Builder movable = id.place().make(() -> Obstacle.builder(id.text(), shape));
        body.find("pose").map(JsonValues::pose).ifPresent(movable::pose);
        body.find("mass").ifPresent(node -> node.number(movable::mass));
        body.find("stuck").map(DataNode::bool).ifPresent(movable::stuck);
        body.find("inertia").ifPresent(node -> node.number(movable::inertia));
        body.find("viscousFriction").ifPresent(node -> node.number(movable::viscousFriction));
        body.find("handling").ifPresent(node -> movable.handling(JsonValues.choice(node, Handling.class)));
        body.find("contactPoints").map(shapes::points).ifPresent(movable::contactPoints);
        Obstacle built = body.place().make(movable::build);
        // A shape and a pose that are each in range may not be so together.
        body.place().make(built::footprint);
        return built;
    }
}
