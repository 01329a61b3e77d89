package dev.namo.io.json;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.file.Refusal;
import dev.namo.io.tree.DataNode;
import dev.namo.io.tree.JsonInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One line of the input of the {@code drive} command: what a robot has sensed in one cycle of its loop, and any orders.
 * A log of such lines is a recording of a run.
 */
public final class DriveLine {
    private static final List<String> KEYS =
            List.of("time", "stamp", "pose", "seen", "gone", "scan", "goal", "pause", "doors");
    private static final List<String> SEEN_KEYS = MovableJson.keysWith("velocity");
    private static final List<String> SCAN_KEYS = List.of("from", "step", "reach", "ranges", "pose");
    private static final Path INPUT = Path.of("input");

    private final double time;
    private final double stamp;
    private final Pose pose;
    private final List<Obstacle> seen = new ArrayList<>();
    private final Map<String, Point> velocities = new LinkedHashMap<>();
    private final Set<String> gone = new LinkedHashSet<>();
    private final Map<String, Boolean> doors = new LinkedHashMap<>();
    private final Optional<Scan> scan;
    private final Optional<Goal> goal;
    private final Optional<Boolean> pause;

    /**
     * A laser's scan as it is written.
     *
     * @param ranges with NaN for a beam that has no reading
     */
    public record Scan(Pose pose, double from, double step, double reach, List<Double> ranges) {}

    private DriveLine(DataNode line) {
        line.allowOnly(KEYS);
        time = line.get("time").number();
        stamp = line.find("stamp").map(DataNode::number).orElse(time);
        pose = JsonValues.pose(line.get("pose"));
        ShapeReader shapes = new ShapeReader();
        Limit.OBJECTS.check(line.items("seen").size(), line.place());
        Set<String> ids = new HashSet<>();
        for (DataNode body : line.items("seen")) {
            Obstacle movable = MovableJson.read(body, SEEN_KEYS, shapes);
            if (!ids.add(movable.id())) {
                throw body.get("id").place().refuse("is used twice");
            }
            seen.add(movable);
            body.find("velocity").ifPresent(node -> velocities.put(movable.id(), JsonValues.point(node)));
        }
        line.items("gone").forEach(id -> gone.add(id.text()));
        line.find("doors").ifPresent(node -> node.fields().forEach((id, open) -> doors.put(id, open.bool())));
        scan = line.find("scan").map(DriveLine::scan);
        goal = line.find("goal").map(JsonValues::goal);
        pause = line.find("pause").map(DataNode::bool);
    }

    /**
     * Reads a line.
     *
     * @throws IllegalArgumentException naming the key and the fault
     */
    public static DriveLine parse(String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("is empty");
        }
        try {
            return new DriveLine(JsonInput.parse(text, INPUT));
        } catch (Refusal refusal) {
            String where = Place.of(INPUT, refusal.place().line()).say("");
            throw new IllegalArgumentException(
                    String.valueOf(refusal.getMessage())
                            .substring(where.length())
                            .replace("the file", "the line"),
                    refusal);
        }
    }

    private static Scan scan(DataNode keys) {
        keys.allowOnly(SCAN_KEYS);
        return new Scan(
                keys.find("pose").map(JsonValues::pose).orElse(Pose.ORIGIN),
                keys.get("from").number(),
                keys.get("step").number(),
                keys.get("reach").number(),
                keys.get("ranges").items().stream().map(DriveLine::range).toList());
    }

    /** Lasers give infinities and NaN, which Python writes as such, and a strict writer of JSON as null. */
    private static double range(DataNode node) {
        if (node.isNull()) {
            return Double.NaN;
        }
        return switch (node.kind() == DataNode.Kind.LITERAL ? node.scalar() : "") {
            case "Infinity" -> Double.POSITIVE_INFINITY;
            case "-Infinity", "NaN" -> Double.NaN;
            default -> node.number();
        };
    }

    /** The time now, in seconds. */
    public double time() {
        return time;
    }

    /** When the rest was sensed. */
    public double stamp() {
        return stamp;
    }

    /** Where the robot was then. */
    public Pose pose() {
        return pose;
    }

    /** The movables in view. */
    public List<Obstacle> seen() {
        return Collections.unmodifiableList(seen);
    }

    /** The velocities of those that have one, by id. */
    public Map<String, Point> velocities() {
        return Collections.unmodifiableMap(velocities);
    }

    /** The ids of movables that have left. */
    public Set<String> gone() {
        return Collections.unmodifiableSet(gone);
    }

    /** The laser's scan, if there is one. */
    public Optional<Scan> scan() {
        return scan;
    }

    /** A new goal, if there is one. */
    public Optional<Goal> goal() {
        return goal;
    }

    /** Whether to pause or to go on, if the line says. */
    public Optional<Boolean> pause() {
        return pause;
    }

    /** Whether some doors are open, by id. */
    public Map<String, Boolean> doors() {
        return Collections.unmodifiableMap(doors);
    }
}
