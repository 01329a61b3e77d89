package dev.namo.io;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.io.file.Place;
import dev.namo.io.json.JsonValues;
import dev.namo.io.json.ShapeReader;
import dev.namo.io.tree.DataNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A robot and its action space, to and from JSON. */
final class RobotJson {
    /** A setting may need those before it, but none after it, so the first that does not fit is the one at fault. */
    private static final List<Setting<?>> SETTINGS = List.of(
            number("reach", Robot::reach, Robot::withReach),
            number("clearance", Robot::clearance, Robot::withClearance),
            number("friction", Robot::friction, Robot::withFriction),
            number("turningRadius", Robot::turningRadius, Robot::withTurningRadius),
            new Setting<>("reverse", DataNode::bool, Robot::reverse, Robot::withReverse),
            number("holdAngle", Robot::holdAngle, Robot::withHoldAngle),
            number("payload", Robot::payload, Robot::withPayload),
            number("loadClearance", Robot::loadClearance, Robot::withLoadClearance),
            number("margin", Robot::margin, Robot::withMargin),
            number("speed", Robot::speed, Robot::withSpeed),
            number("turnRate", Robot::turnRate, Robot::withTurnRate),
            number("acceleration", Robot::acceleration, Robot::withAcceleration),
            number("turnAcceleration", Robot::turnAcceleration, Robot::withTurnAcceleration),
            number("step", robot -> robot.step().orElse(0), Robot::withStep),
            new Setting<>("diagonal", DataNode::bool, Robot::diagonal, Robot::withDiagonal),
            new Setting<>("chain", DataNode::integer, robot -> robot.chain().orElse(0), Robot::withChain));

    static final List<String> KEYS = Stream.concat(
                    Stream.of("radius", "box", "polygon", "start", "drive", "contact", "actions"),
                    SETTINGS.stream().map(Setting::key))
            .toList();

    private static final Robot PLAIN = Robot.disc(1);
    private static final World EMPTY = World.builder().bounds(-1, -1, 1, 1).build();

    private record Setting<T>(
            String key, Function<DataNode, T> parse, Function<Robot, T> get, BiFunction<Robot, T, Robot> set) {
        Robot read(DataNode keys, Robot robot) {
            return keys.find(key)
                    .map(node -> node.place().make(() -> consistent(set.apply(robot, parse.apply(node)))))
                    .orElse(robot);
        }
    }

    private RobotJson() {}

    private static Setting<Double> number(
            String key, Function<Robot, Double> get, BiFunction<Robot, Double, Robot> set) {
        return new Setting<>(key, DataNode::number, get, set);
    }

    /** Returns the robot, or throws if its settings conflict. Only building a problem checks for that. */
    private static Robot consistent(Robot robot) {
        return Problem.in(EMPTY)
                .robot(robot)
                .actions(ActionSpaces.grasp())
                .from(Pose.ORIGIN)
                .to(Pose.ORIGIN)
                .robot();
    }

    static Robot robot(DataNode keys, ShapeReader shapes) {
        long outlines = Stream.of("radius", "box", "polygon")
                .filter(key -> keys.find(key).isPresent())
                .count();
        if (outlines != 1) {
            throw keys.place().refuse("needs just one of \"radius\", \"box\" and \"polygon\"");
        }
        Robot body = keys.find("radius")
                .map(radius -> radius.number(Robot::disc))
                .orElseGet(() -> Robot.polygon(shapes.own(keys)));
        Robot robot = keys.find("drive")
                .map(drive -> body.withDrive(JsonValues.choice(drive, Drive.class)))
                .orElse(body);
        for (Setting<?> setting : SETTINGS) {
            robot = setting.read(keys, robot);
        }
        return robot;
    }

    static ActionSpace actions(DataNode keys) {
        Optional<Contact> contact = keys.find("contact").map(node -> JsonValues.choice(node, Contact.class));
        ActionSpace actions = keys.find("actions")
                .map(node -> node.place().make(() -> Providers.actionSpace(node.text())))
                .orElseGet(() -> NamedActions.selectedBy(contact.orElse(Contact.GRASP)));
        if (contact.isPresent() && contact.get() != actions.contact()) {
            throw keys.get("contact")
                    .mustBe(JsonValues.name(actions.contact()) + " with the actions "
                            + Place.quote(keys.get("actions").text()));
        }
        return actions;
    }

    /** The keys of a robot. Of its settings, only the reach is written when it has its default. */
    static Map<String, Object> of(Robot robot, Pose start, ActionSpace actions) {
        Map<String, Object> keys = new LinkedHashMap<>(
                robot.footprint().map(JsonValues::of).orElseGet(() -> Map.of("radius", robot.radius())));
        keys.put("start", JsonValues.of(start));
        keys.put("drive", JsonValues.name(robot.drive()));
        keys.put("contact", JsonValues.name(actions.contact()));
        if (!NamedActions.selectedBy(actions.contact()).equals(actions)) {
            String name = NamedActions.of(actions)
                    .map(JsonValues::name)
                    .or(() -> Providers.nameOf(actions))
                    .orElseThrow(() -> new IllegalArgumentException("a scene file cannot hold the action space "
                            + actions + "; only those of ActionSpaces have names, with their default spacing,"
                            + " and those from Providers"));
            keys.put("actions", name);
        }
        keys.put("reach", robot.reach());
        for (Setting<?> setting : SETTINGS) {
            JsonValues.putUnless(
                    setting.get().apply(PLAIN),
                    keys,
                    setting.key(),
                    setting.get().apply(robot));
        }
        return keys;
    }
}
