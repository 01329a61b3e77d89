package dev.namo.io;

import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.TeamValidator;
import dev.namo.io.file.InputFile;
import dev.namo.io.file.OutputFile;
import dev.namo.io.file.Place;
import dev.namo.io.json.JsonValues;
import dev.namo.io.tree.DataNode;
import dev.namo.io.tree.JsonInput;
import dev.namo.io.tree.JsonOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the plan file of a team holds. Like a {@link PlanFile}, it may be well formed and yet no valid plan.
 *
 * @param reason why there is no plan, or empty
 * @param schedules each robot's by its id; none if there is no plan
 */
public record TeamPlanFile(Status status, String reason, Map<String, Schedule> schedules, Stats stats) {
    private static final List<String> PLAN_KEYS = List.of("namo", "status", "reason", "robots", "stats");
    private static final List<String> ROBOT_KEYS = List.of("id", "steps");
    private static final List<String> STEP_KEYS = List.of("robot", "moved", "times");

    /** Copies the schedules, in their order. */
    public TeamPlanFile {
        schedules = Collections.unmodifiableMap(new LinkedHashMap<>(schedules));
    }

    /** The file of an answer, solved or not. */
    public static TeamPlanFile of(TeamOutcome outcome) {
        return new TeamPlanFile(
                outcome.status(),
                outcome.reason(),
                outcome.isSolved() ? outcome.orElseThrow().schedules() : Map.of(),
                outcome.stats());
    }

    /** Reads a team's plan JSON. */
    public static TeamPlanFile read(Path file) throws BadFileException {
        return BadFileException.guard(() -> read(JsonInput.parse(InputFile.text(file), file)));
    }

    private static TeamPlanFile read(DataNode plan) {
        if (plan.find("steps").isPresent()) {
            throw Place.of(plan.place().file()).refuse("is a plan for one robot, not for a team");
        }
        if (plan.find("status").isEmpty()
                && Stream.of("bounds", "map", "tiled")
                        .anyMatch(key -> plan.find(key).isPresent())) {
            throw Place.of(plan.place().file()).refuse("is a scene, not a plan");
        }
        JsonValues.checkDocument(plan, PLAN_KEYS);
        Map<String, Schedule> schedules = new LinkedHashMap<>();
        for (DataNode robot : plan.get("robots").items()) {
            robot.allowOnly(ROBOT_KEYS);
            List<Schedule.Entry> entries =
                    robot.get("steps").items().stream().map(TeamPlanFile::entry).toList();
            if (schedules.put(robot.get("id").text(), robot.get("steps").place().make(() -> new Schedule(entries)))
                    != null) {
                throw robot.get("id").place().refuse("is that of an earlier robot too");
            }
        }
        return new TeamPlanFile(
                JsonValues.choice(plan.get("status"), Status.class),
                PlanJson.readReason(plan),
                schedules,
                PlanJson.readStatsOf(plan));
    }

    private static Schedule.Entry entry(DataNode keys) {
        Step step = PlanJson.readStep(keys, STEP_KEYS);
        List<Double> times =
                keys.get("times").items().stream().map(DataNode::number).toList();
        return keys.get("times").place().make(() -> new Schedule.Entry(step, times));
    }

    /** Writes plan JSON that reads back equal. The file is written whole or not at all; missing folders are made. */
    public void write(Path file) throws IOException {
        List<Map<String, Object>> robots = new ArrayList<>();
        schedules.forEach((id, schedule) -> {
            Map<String, Object> keys = new LinkedHashMap<>(Map.of("id", id));
            keys.put(
                    "steps", schedule.entries().stream().map(TeamPlanFile::keys).toList());
            robots.add(keys);
        });
        Map<String, Object> plan = new LinkedHashMap<>();
        PlanJson.document(new PlanFile(status, reason, List.of(), stats))
                .forEach((key, value) ->
                        plan.put(key.equals("steps") ? "robots" : key, key.equals("steps") ? robots : value));
        OutputFile.write(file, JsonOutput.bytes(plan));
    }

    private static Map<String, Object> keys(Schedule.Entry entry) {
        Map<String, Object> keys = PlanJson.step(entry.step());
        keys.put("times", entry.times());
        return keys;
    }

    /**
     * This as the answer for a team. The steps are not validated; {@link TeamValidator} does that.
     *
     * @throws IllegalArgumentException if they name a robot or an object that the team does not have
     */
    public TeamOutcome toOutcome(TeamProblem team) {
        return status == Status.SOLVED
                ? TeamOutcome.solved(TeamPlan.of(team, schedules), stats)
                : TeamOutcome.unsolved(status, reason, stats);
    }
}
