package dev.namo.io;

import dev.namo.api.ActionSpace;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Intrusion;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.team.TeamMember;
import dev.namo.geometry.PlanValidator;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.file.Refusal;
import dev.namo.io.json.JsonValues;
import dev.namo.io.json.ShapeReader;
import dev.namo.io.tree.DataNode;
import java.util.List;
import java.util.Optional;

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
    /** The keys whose lists count toward the limit on obstacles and zones. */
    private static final List<String> COUNTED_KEYS = List.of(
            "fixed",
            "movable",
            "keepClear",
            "keepOut",
            "terrain",
            "speedLimits",
            "doors",
            "goalRegions",
            "via",
            "vacate");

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

    /** Refuses a file that is no scene, has a key that is not among the given ones, or is too large. */
    static void check(DataNode scene, List<String> keys) {
        if (scene.find("steps").isPresent() && scene.find("robot").isEmpty()) {
            throw Place.of(scene.place().file()).refuse("is a plan, not a scene");
        }
        if (scene.find("orientation").isPresent() && scene.find("namo").isEmpty()) {
            throw Place.of(scene.place().file()).refuse(SceneFile.BARE_TILED_MAP);
        }
        JsonValues.checkDocument(scene, keys);
        long objects =
                COUNTED_KEYS.stream().mapToLong(key -> scene.items(key).size()).sum();
        Limit.OBJECTS.check(objects, scene.place());
    }

    /**
     * Reads all of a scene but the robot's goals.
     *
     * @param robotKeys the keys that {@code robot} was read from, which also give its start and its actions
     */
    Problem.Builder settings(DataNode scene, DataNode robotKeys, Robot robot) {
        Pose start = start(robotKeys.get("start"), robot);
        Problem.Builder problem = Problem.in(new WorldReader(shapes, files).read(scene, tiled))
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
        readSettingsThatMayNotFit(scene, problem, start);
        new ZoneReader(shapes, files, robot.speed()).read(scene, problem);
        tiled.ifPresent(level -> level.terrain().forEach(patch -> problem.terrain(patch.shape(), patch.factor())));
        return problem;
    }

    /**
     * The builder checks these settings against the others only when it builds a problem. So a throwaway problem is
     * built after each, and an error then points at the key that caused it.
     */
    private static void readSettingsThatMayNotFit(DataNode scene, Problem.Builder problem, Pose start) {
        scene.find("interchangeable").ifPresent(groups -> {
            for (DataNode group : groups.items()) {
                problem.interchangeable(
                        group.items().stream().map(DataNode::text).toList());
            }
            groups.place().check(() -> problem.to(start));
        });
        scene.find("mapShowsMovables").ifPresent(node -> {
            problem.mapShowsMovables(node.bool());
            node.place().check(() -> problem.to(start));
        });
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
        scene.items("via").forEach(place -> problem.via(goal(place, robot)));
        List<Goal> goals = GoalsJson.goals(scene, node -> goal(node, robot));
        List<GoalRegion> regions = GoalsJson.regions(scene, shapes);
        if (goals.isEmpty() && regions.isEmpty() && !hasTaskForObjects(scene)) {
            throw nothingToDo(scene);
        }
        Place blamed = scene.find("goalRegions").orElse(scene).place();
        return blamed.make(() -> problem.toAnyOf(goals, regions));
    }

    private static boolean hasTaskForObjects(DataNode scene) {
        for (DataNode body : scene.items("movable")) {
            if (body.find("target").isPresent() || body.find("targetRegion").isPresent()) {
                return true;
            }
        }
        return !scene.items("vacate").isEmpty();
    }

    private static Refusal nothingToDo(DataNode scene) {
        Optional<DataNode> emptyList = scene.find("goals").or(() -> scene.find("goalRegions"));
        if (emptyList.isPresent()) {
            return emptyList.get().place().refuse("is empty, and no movable has a \"target\"");
        }
        return scene.place().refuse("the key \"goal\" is missing, and no movable has a \"target\"");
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
        for (DataNode body : scene.items("movable")) {
            String id = body.get("id").text();
            Optional<DataNode> target = body.find("target");
            Optional<DataNode> region = body.find("targetRegion");
            if (target.isPresent() && region.isPresent()) {
                throw region.get().place().refuse("takes the place of \"target\", so give only one of them");
            }
            target.ifPresent(node -> problem.target(id, goal(node, robot)));
            region.ifPresent(node -> problem.targetRegion(id, shapes.placed(node, ShapeReader.keysWith())));
        }
        scene.items("vacate").forEach(zone -> problem.vacate(shapes.placed(zone, ShapeReader.keysWith())));
    }
}
