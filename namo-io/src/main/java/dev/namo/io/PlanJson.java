package dev.namo.io;

import dev.namo.api.Pose;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.io.file.Place;
import dev.namo.io.json.JsonValues;
import dev.namo.io.tree.DataNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Plans to and from JSON. */
final class PlanJson {
    private static final List<String> PLAN_KEYS = List.of("namo", "status", "reason", "steps", "stats");
    private static final List<String> STEP_KEYS = List.of("robot", "moved", "times");
    private static final List<String> MOVE_KEYS = List.of("id", "path");
    private static final double NANOS_PER_MILLI = 1e6;

    private PlanJson() {}

    static PlanFile read(DataNode plan) {
        if (plan.find("robot").isPresent() && plan.find("steps").isEmpty()) {
            throw Place.of(plan.place().file()).refuse("is a scene, not a plan");
        }
        if (plan.find("robots").isPresent()) {
            throw Place.of(plan.place().file()).refuse("is a team's file, not a plan for one robot");
        }
        JsonValues.checkDocument(plan, PLAN_KEYS);
        PlanFile file = new PlanFile(
                JsonValues.choice(plan.get("status"), Status.class),
                readReason(plan),
                plan.get("steps").items().stream().map(PlanJson::readStep).toList(),
                readStatsOf(plan));
        List<List<Double>> times = plan.get("steps").items().stream()
                .map(step -> step.items("times").stream().map(DataNode::number).toList())
                .toList();
        return times.stream().allMatch(List::isEmpty)
                ? file
                : plan.get("steps").place().make(() -> file.withTimes(times));
    }

    static String readReason(DataNode plan) {
        return plan.find("reason")
                .filter(reason -> !reason.isNull())
                .map(DataNode::text)
                .orElse("");
    }

    static Stats readStatsOf(DataNode plan) {
        return plan.find("stats").map(PlanJson::readStats).orElse(new Stats(Duration.ZERO, 0, Map.of()));
    }

    private static Step readStep(DataNode step) {
        return readStep(step, STEP_KEYS);
    }

    static Step readStep(DataNode step, List<String> keys) {
        step.allowOnly(keys);
        List<Pose> robot = readPath(step.get("robot"));
        List<Step.Move> moved =
                step.items("moved").stream().map(PlanJson::readMove).toList();
        return step.place().make(() -> new Step(robot, moved));
    }

    private static Step.Move readMove(DataNode move) {
        move.allowOnly(MOVE_KEYS);
        return new Step.Move(move.get("id").text(), readPath(move.get("path")));
    }

    private static List<Pose> readPath(DataNode path) {
        return path.items().stream().map(JsonValues::pose).toList();
    }

    /** Other planners report other figures, so keys that are not known are passed over here. */
    private static Stats readStats(DataNode stats) {
        double millis = stats.find("planningMillis").map(DataNode::number).orElse(0.0);
        Map<String, Long> counters = new HashMap<>();
        stats.find("counters").ifPresent(all -> all.fields().forEach((name, n) -> counters.put(name, n.whole())));
        return new Stats(
                Duration.ofNanos(Math.round(millis * NANOS_PER_MILLI)),
                stats.find("expansions").map(DataNode::whole).orElse(0L),
                counters);
    }

    static Map<String, Object> document(PlanFile plan) {
        Map<String, Object> keys = JsonValues.newDocument();
        keys.put("status", JsonValues.name(plan.status()));
        if (plan.status() != Status.SOLVED || !plan.reason().isEmpty()) {
            keys.put("reason", plan.reason());
        }
        List<Map<String, Object>> steps =
                plan.steps().stream().map(PlanJson::step).toList();
        for (int i = 0; i < plan.times().size(); i++) {
            steps.get(i).put("times", plan.times().get(i));
        }
        keys.put("steps", steps);
        Map<String, Object> stats = new LinkedHashMap<>();
        stats.put("planningMillis", plan.stats().time().toNanos() / NANOS_PER_MILLI);
        stats.put("expansions", plan.stats().expansions());
        stats.put("counters", plan.stats().counters());
        keys.put("stats", stats);
        return keys;
    }

    static Map<String, Object> step(Step step) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("robot", path(step.robot())));
        if (!step.isWalk()) {
            keys.put("moved", step.moved().stream().map(PlanJson::move).toList());
        }
        return keys;
    }

    private static Map<String, Object> move(Step.Move move) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("id", move.id()));
        keys.put("path", path(move.path()));
        return keys;
    }

    private static List<List<Double>> path(List<Pose> path) {
        return path.stream().map(JsonValues::of).toList();
    }
}
