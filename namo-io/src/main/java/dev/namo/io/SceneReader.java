package dev.namo.io;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Handling;
import dev.namo.api.Intrusion;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.io.file.InputFile;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.tree.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes a problem of scene JSON. */
final class SceneReader {
    private static final List<String> SCENE_KEYS = List.of(
            "namo",
            "bounds",
            "map",
            "resolution",
            "robot",
            "goal",
            "tolerance",
            "fixed",
            "movable",
            "keepClear",
            "intrusion",
            "interchangeable",
            "seed");
    private static final List<String> ROBOT_KEYS = List.of(
            "radius", "box", "polygon", "start", "drive", "contact", "actions", "reach", "clearance", "friction");
    private static final List<String> ZONE_KEYS = List.of("box", "polygon", "pose", "holes");
    private static final List<String> FIXED_KEYS = List.of("id", "box", "polygon", "pose", "holes");
    private static final List<String> MOVABLE_KEYS = List.of(
            "id",
            "box",
            "polygon",
            "pose",
            "mass",
            "stuck",
            "target",
            "inertia",
            "viscousFriction",
            "handling",
            "contactPoints");

    private final ShapeReader shapes = new ShapeReader();

    private SceneReader() {}

    static Problem read(Node scene, Consumer<String> warnings) {
        if (scene.find("steps").isPresent() && scene.find("robot").isEmpty()) {
            throw Place.of(scene.place().file()).refuse("is a plan, not a scene");
        }
        JsonValues.checkDocument(scene, SCENE_KEYS);
        Limit.OBJECTS.check(
                Stream.of("fixed", "movable", "keepClear")
                        .mapToLong(key -> scene.items(key).size())
                        .sum(),
                scene.place());
        Problem problem = new SceneReader().problem(scene, warnings);
        scene.get("robot").get("start").place().check(() -> PlanValidator.requireLegalStart(problem));
        return problem;
    }

    private Problem problem(Node scene, Consumer<String> warnings) {
        Node robot = scene.get("robot");
        robot.allowOnly(ROBOT_KEYS);
        Problem.Builder problem = Problem.in(world(scene, warnings))
                .robot(robot(robot))
                .actions(actions(robot))
                .from(JsonValues.start(robot.get("start")));
        scene.find("tolerance").ifPresent(node -> node.number(problem::tolerance));
        scene.find("resolution").ifPresent(node -> node.number(problem::resolution));
        scene.find("intrusion").ifPresent(node -> problem.intrusion(JsonValues.choice(node, Intrusion.class)));
        scene.find("seed").ifPresent(node -> problem.seed(node.whole()));
        for (Node zone : scene.items("keepClear")) {
            zone.allowOnly(ZONE_KEYS);
            problem.keepClear(shapes.placed(zone));
        }
        List<Node> targeted = scene.items("movable").stream()
                .filter(body -> body.find("target").isPresent())
                .toList();
        targeted.forEach(body -> problem.target(body.get("id").text(), JsonValues.goal(body.get("target"))));
        if (scene.find("goal").isEmpty() && targeted.isEmpty()) {
            throw scene.place().refuse("the key \"goal\" is missing, and no movable has a \"target\"");
        }
        for (Node group : scene.items("interchangeable")) {
            problem.interchangeable(group.items().stream().map(Node::text).toList());
        }
        Optional<Goal> goal = scene.find("goal").map(JsonValues::goal);
        Place groups = scene.find("interchangeable").orElse(scene).place();
        return groups.make(() -> goal.map(problem::to).orElseGet(problem::build));
    }

    private World world(Node scene, Consumer<String> warnings) {
        if (scene.find("bounds").isEmpty() && scene.find("map").isEmpty()) {
            throw scene.place().refuse("the key \"bounds\" is missing, and there is no \"map\"");
        }
        World.Builder world = World.builder();
        scene.find("bounds").map(JsonValues::bounds).ifPresent(world::bounds);
        for (Node body : scene.items("fixed")) {
            body.allowOnly(FIXED_KEYS);
            Shape shape = shapes.placed(body);
            body.find("id")
                    .ifPresentOrElse(
                            id -> id.place().make(() -> world.fixed(id.text(), shape)), () -> world.fixed(shape));
        }
        for (Node body : scene.items("movable")) {
            Obstacle movable = movable(body);
            body.get("id").place().make(() -> world.movable(movable));
        }
        scene.find("map")
                .ifPresent(name -> world.map(MapFile.load(InputFile.namedAt(name.place(), name.text()), warnings)));
        return world.build();
    }

    private Obstacle movable(Node body) {
        body.allowOnly(MOVABLE_KEYS);
        Node id = body.get("id");
        Shape shape = shapes.own(body);
        Obstacle.Builder movable = id.place().make(() -> Obstacle.builder(id.text(), shape));
        body.find("pose").map(JsonValues::pose).ifPresent(movable::pose);
        body.find("mass").ifPresent(node -> node.number(movable::mass));
        body.find("stuck").map(Node::bool).ifPresent(movable::stuck);
        body.find("inertia").ifPresent(node -> node.number(movable::inertia));
        body.find("viscousFriction").ifPresent(node -> node.number(movable::viscousFriction));
        body.find("handling").ifPresent(node -> movable.handling(JsonValues.choice(node, Handling.class)));
        body.find("contactPoints").map(shapes::points).ifPresent(movable::contactPoints);
        Obstacle built = body.place().make(movable::build);
        // A shape and a pose that are each in range may not be so together.
        body.place().make(built::footprint);
        return built;
    }

    private Robot robot(Node node) {
        if (Stream.of("radius", "box", "polygon")
                        .filter(key -> node.find(key).isPresent())
                        .count()
                != 1) {
            throw node.place().refuse("needs just one of \"radius\", \"box\" and \"polygon\"");
        }
        Robot body = node.find("radius")
                .map(radius -> radius.number(Robot::disc))
                .orElseGet(() -> Robot.polygon(shapes.own(node)));
        Robot driven = node.find("drive")
                .map(drive -> body.withDrive(JsonValues.choice(drive, Drive.class)))
                .orElse(body);
        Robot reaching =
                node.find("reach").map(value -> value.number(driven::withReach)).orElse(driven);
        Robot clear = node.find("clearance")
                .map(value -> value.number(reaching::withClearance))
                .orElse(reaching);
        return node.find("friction")
                .map(value -> value.number(clear::withFriction))
                .orElse(clear);
    }

    private static ActionSpace actions(Node robot) {
        Optional<Contact> contact = robot.find("contact").map(node -> JsonValues.choice(node, Contact.class));
        ActionSpace actions = robot.find("actions")
                .map(node -> JsonValues.choice(node, NamedActions.class).space())
                .orElseGet(() -> NamedActions.selectedBy(contact.orElse(Contact.GRASP)));
        if (contact.isPresent() && contact.get() != actions.contact()) {
            throw robot.get("contact")
                    .mustBe(JsonValues.name(actions.contact()) + " with the actions "
                            + Place.quote(robot.get("actions").text()));
        }
        return actions;
    }
}
