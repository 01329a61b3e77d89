package dev.namo.playground;

import dev.namo.api.ActionSpace;
import dev.namo.api.Bounds;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.geometry.action.ActionSpaces;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The Java expression that makes each of the library's values. Settings at their defaults are left out. */
final class JavaValues {
    private static final Map<String, ActionSpace> ACTION_SPACES = Map.of(
            "grasp", ActionSpaces.grasp(),
            "slide", ActionSpaces.slide(),
            "push", ActionSpaces.push(),
            "straightPush", ActionSpaces.straightPush(),
            "stablePush", ActionSpaces.stablePush(),
            "drag", ActionSpaces.drag(),
            "humanoid", ActionSpaces.humanoid());

    private static final List<Setting<Robot>> ROBOT = List.of(
            new Setting<>("withDrive", robot -> "Drive." + robot.drive().name()),
            new Setting<>("withReach", robot -> of(robot.reach())),
            new Setting<>("withClearance", robot -> of(robot.clearance())),
            new Setting<>("withFriction", robot -> of(robot.friction())),
            new Setting<>("withTurningRadius", robot -> of(robot.turningRadius())),
            new Setting<>("withReverse", robot -> String.valueOf(robot.reverse())),
            new Setting<>("withHoldAngle", robot -> of(robot.holdAngle())),
            new Setting<>("withPayload", robot -> of(robot.payload())),
            new Setting<>("withLoadClearance", robot -> of(robot.loadClearance())),
            new Setting<>("withMargin", robot -> of(robot.margin())),
            new Setting<>("withSpeed", robot -> of(robot.speed())),
            new Setting<>("withTurnRate", robot -> of(robot.turnRate())),
            new Setting<>("withAcceleration", robot -> of(robot.acceleration())),
            new Setting<>("withTurnAcceleration", robot -> of(robot.turnAcceleration())),
            new Setting<>("withStep", robot -> of(robot.step().orElse(0))),
            new Setting<>("withDiagonal", robot -> String.valueOf(robot.diagonal())),
            new Setting<>("withChain", robot -> of(robot.chain().orElse(0))));

    private static final List<Setting<Prices>> PRICES = List.of(
            new Setting<>("withReverse", prices -> of(prices.reverse())),
            new Setting<>("withRadian", prices -> of(prices.radian())),
            new Setting<>("withStop", prices -> of(prices.stop())),
            new Setting<>("withHold", prices -> of(prices.hold())),
            new Setting<>("withWork", prices -> of(prices.work())));

    private static final List<Setting<Obstacle>> OBSTACLE = List.of(
            new Setting<>("stuck", body -> String.valueOf(body.isStuck())),
            new Setting<>("inertia", body -> of(body.inertia())),
            new Setting<>("viscousFriction", body -> of(body.viscousFriction())),
            new Setting<>("handling", body -> "Handling." + body.handling().name()),
            new Setting<>("contactPoints", body -> list(body.contactPoints(), JavaValues::of)));

    /** A method of a builder, and the argument that gives it a value's setting. */
    private record Setting<T>(String method, Function<T, String> argument) {}

    private JavaValues() {}

    static String of(Robot robot) {
        String body = robot.footprint()
                .map(shape -> "Robot.polygon(" + of(shape) + ")")
                .orElse("Robot.disc(" + of(robot.radius()) + ")");
        return body + calls(ROBOT, robot, Robot.disc(1));
    }

    static String of(Prices prices) {
        return "Prices.perMetre(" + of(prices.metre()) + ")" + calls(PRICES, prices, Prices.perMetre(1));
    }

    /** The arguments of {@code World.Builder.movable}. */
    static String arguments(Obstacle body) {
        Obstacle plain = Obstacle.builder(body.id(), body.shape())
                .pose(body.pose())
                .mass(body.mass())
                .build();
        String idAndShape = of(body.id()) + ", " + of(body.shape());
        String settings = calls(OBSTACLE, body, plain);
        if (settings.isEmpty()) {
            return idAndShape + ", " + of(body.pose()) + ", " + of(body.mass());
        }
        return "Obstacle.builder(" + idAndShape + ").pose(" + of(body.pose()) + ").mass(" + of(body.mass()) + ")"
                + settings + ".build()";
    }

    private static <T> String calls(List<Setting<T>> settings, T value, T plain) {
        StringBuilder calls = new StringBuilder();
        for (Setting<T> setting : settings) {
            String argument = setting.argument().apply(value);
            if (!argument.equals(setting.argument().apply(plain))) {
                calls.append("." + setting.method() + "(" + argument + ")");
            }
        }
        return calls.toString();
    }

    static String of(ActionSpace actions) {
        return ACTION_SPACES.entrySet().stream()
                .filter(named -> named.getValue().equals(actions))
                .map(named -> "ActionSpaces." + named.getKey() + "()")
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(actions + " is none of the library's action spaces"));
    }

    static String of(Shape shape) {
        boolean isBox = shape.outline().equals(Shape.box(shape.bounds()).outline());
        String solid = isBox ? "Shape.box(" + arguments(shape.bounds()) + ")" : polygon(shape.outline());
        return shape.holes().isEmpty() ? solid : solid + ".withHoles(" + list(shape.holes(), JavaValues::polygon) + ")";
    }

    private static String polygon(List<Point> points) {
        return points.stream()
                .map(point -> numbers(point.x(), point.y()))
                .collect(Collectors.joining(", ", "Shape.polygon(", ")"));
    }

    static String of(Goal goal) {
        Point at = goal.position();
        if (goal.heading().isPresent()) {
            return "Goal.at(" + of(Pose.of(at.x(), at.y(), goal.heading().getAsDouble())) + ")";
        }
        return "Goal.at(" + numbers(at.x(), at.y()) + ")";
    }

    static String of(GoalRegion region) {
        if (region.area().isPresent()) {
            return "GoalRegion.inside(" + of(region.area().get()) + ")";
        }
        String centre = region.point()
                .map(JavaValues::of)
                .orElseGet(() -> of(region.object().orElseThrow()));
        return "GoalRegion.near(" + centre + ", " + of(region.range()) + ")";
    }

    static String of(Pose pose) {
        return "Pose.of(" + numbers(pose.x(), pose.y(), pose.heading()) + ")";
    }

    private static String of(Point point) {
        return "Point.of(" + numbers(point.x(), point.y()) + ")";
    }

    static String arguments(Bounds box) {
        return numbers(box.minX(), box.minY(), box.maxX(), box.maxY());
    }

    static <T> String list(List<T> values, Function<T, String> expression) {
        return values.stream().map(expression).collect(Collectors.joining(", ", "List.of(", ")"));
    }

    private static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(JavaValues::of).collect(Collectors.joining(", "));
    }

    static String of(double number) {
        return number == (int) number ? String.valueOf((int) number) : String.valueOf(number);
    }

    /** A literal in ASCII, so that it compiles in any encoding. */
    static String of(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.chars().forEach(code -> {
            if (code == '"' || code == '\\') {
                literal.append('\\').append((char) code);
            } else if (code < ' ') {
                // The compiler would take a Unicode escape for a line break as the end of the line.
                literal.append(String.format(Locale.ROOT, "\\%03o", code));
            } else if (code > '~') {
                literal.append(String.format(Locale.ROOT, "\\u%04x", code));
            } else {
                literal.append((char) code);
            }
        });
        return literal.append('"').toString();
    }
}
