package dev.namo.io.json;

import dev.namo.api.Bounds;
import dev.namo.api.Goal;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.io.tree.DataNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The small values that scenes and plans share, each to and from JSON. */
public final class JsonValues {
    private static final int VERSION = 1;
    private static final String PLACE_OR_POSE = "[x, y] or [x, y, heading]";

    private JsonValues() {}

    public static Map<String, Object> newDocument() {
        return new LinkedHashMap<>(Map.of("namo", VERSION));
    }

    /** The version comes first, since a later one explains any key that is not known. */
    public static void checkDocument(DataNode root, List<String> keys) {
        DataNode version = root.get("namo");
        if (version.number() > VERSION) {
            throw version.place()
                    .refuse("format version " + version.whole() + " is later than " + VERSION
                            + ", the last that this release reads");
        }
        if (version.number() != VERSION) {
            throw version.mustBe(String.valueOf(VERSION));
        }
        root.allowOnly(keys);
    }

    public static Point point(DataNode node) {
        return node.numbers("[x, y]", 2, 2, v -> Point.of(v[0], v[1]));
    }

    public static Pose pose(DataNode node) {
        return node.numbers("[x, y, heading]", 3, 3, v -> Pose.of(v[0], v[1], v[2]));
    }

    public static Pose start(DataNode node) {
        return node.numbers(PLACE_OR_POSE, 2, 3, v -> Pose.of(v[0], v[1], v.length > 2 ? v[2] : 0));
    }

    public static Goal goal(DataNode node) {
        return node.numbers(
                PLACE_OR_POSE, 2, 3, v -> v.length > 2 ? Goal.at(Pose.of(v[0], v[1], v[2])) : Goal.at(v[0], v[1]));
    }

    public static Bounds bounds(DataNode node) {
        return node.numbers("[xmin, ymin, xmax, ymax]", 4, 4, v -> new Bounds(v[0], v[1], v[2], v[3]));
    }

    public static <E extends Enum<E>> E choice(DataNode node, Class<E> type) {
        return node.oneOf(List.of(type.getEnumConstants()), JsonValues::name);
    }

    public static String name(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<Double> of(Point point) {
        return List.of(point.x(), point.y());
    }

    public static List<Double> of(Pose pose) {
        return List.of(pose.x(), pose.y(), pose.heading());
    }

    public static List<Double> of(Goal goal) {
        Point at = goal.position();
        return goal.heading().isEmpty()
                ? of(at)
                : List.of(at.x(), at.y(), goal.heading().getAsDouble());
    }

    public static List<Double> of(Bounds box) {
        return List.of(box.minX(), box.minY(), box.maxX(), box.maxY());
    }

    public static List<List<Double>> of(List<Point> points) {
        return points.stream().map(JsonValues::of).toList();
    }

    public static Map<String, Object> of(Shape shape) {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (shape.outline().equals(Shape.box(shape.bounds()).outline())) {
            keys.put("box", of(shape.bounds()));
        } else {
            keys.put("polygon", of(shape.outline()));
        }
        putAll(keys, "holes", shape.holes(), JsonValues::of);
        return keys;
    }

    public static void putUnless(Object byDefault, Map<String, Object> keys, String key, Object value) {
        if (!value.equals(byDefault)) {
            keys.put(key, value);
        }
    }

    /** Puts a list, unless it is empty. */
    public static <T> void putAll(Map<String, Object> keys, String key, List<T> values, Function<T, Object> json) {
        putUnless(List.of(), keys, key, values.stream().map(json).toList());
    }
}
