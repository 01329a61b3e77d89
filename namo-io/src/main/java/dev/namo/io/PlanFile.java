package dev.namo.io;

import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.io.file.InputFile;
import dev.namo.io.file.OutputFile;
import dev.namo.io.tree.JsonInput;
import dev.namo.io.tree.JsonOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a plan file holds. It stands apart from any scene, so it may be well formed and yet no valid plan. It is
 * immutable.
 *
 * <pre>{@code
 * PlanFile.of(outcome).write(file);
 * Outcome again = PlanFile.read(file).toOutcome(problem);
 * }</pre>
 */
public final class PlanFile {
    private final Status status;
    private final String reason;
    private final List<Step> steps;
    private final Stats stats;
    private final List<List<Double>> times;

    PlanFile(Status status, String reason, List<Step> steps, Stats stats) {
        this(status, reason, steps, stats, List.of());
    }

    private PlanFile(Status status, String reason, List<Step> steps, Stats stats, List<List<Double>> times) {
        this.times = times;
        this.status = status;
        this.reason = Objects.requireNonNull(reason, "reason");
        this.steps = List.copyOf(steps);
        this.stats = Objects.requireNonNull(stats, "stats");
    }

    /** The file of a planner's answer, solved or not. */
    public static PlanFile of(Outcome outcome) {
        return outcome instanceof Outcome.Unsolved unsolved
                ? new PlanFile(unsolved.status(), unsolved.reason(), List.of(), unsolved.stats())
                : new PlanFile(Status.SOLVED, "", outcome.orElseThrow().steps(), outcome.stats());
    }

    /** Reads plan JSON. */
    public static PlanFile read(Path file) throws BadFileException {
        return BadFileException.guard(() -> PlanJson.read(JsonInput.parse(InputFile.text(file), file)));
    }

    /** This file with other steps, such as those that a robot took before it gave up. */
    public PlanFile withSteps(List<Step> value) {
        return new PlanFile(status, reason, value, stats);
    }

    /** This file with other figures. */
    public PlanFile withStats(Stats value) {
        return new PlanFile(status, reason, steps, value, times);
    }

    /** This file with {@link #times}, or with none if the list is empty. Other steps drop them again. */
    public PlanFile withTimes(List<List<Double>> value) {
        if (!value.isEmpty() && value.size() != steps.size()) {
            throw new IllegalArgumentException(
                    "times are given for " + value.size() + " of " + steps.size() + " steps");
        }
        double last = 0;
        for (int i = 0; i < value.size(); i++) {
            if (value.get(i).size() != steps.get(i).robot().size()) {
                throw new IllegalArgumentException("step " + i + " needs one time for each pose of the robot");
            }
            for (double time : value.get(i)) {
                if (!(time >= last && Double.isFinite(time))) {
                    throw new IllegalArgumentException(
                            "times must count up from 0, but step " + i + " has " + time + " after " + last);
                }
                last = time;
            }
        }
        return new PlanFile(
                status, reason, steps, stats, value.stream().map(List::copyOf).toList());
    }

    /** For each step, the seconds from the plan's start at each of its poses. It is empty unless the plan is timed. */
    public List<List<Double>> times() {
        return times;
    }

    /** How planning ended. */
    public Status status() {
        return status;
    }

    /** Why there is no plan, or empty. */
    public String reason() {
        return reason;
    }

    /** The plan; with another status than solved, whatever the robot did before it gave up. */
    public List<Step> steps() {
        return steps;
    }

    /** What the search cost, or zeros if the file does not say. */
    public Stats stats() {
        return stats;
    }

    /** Writes plan JSON that reads back equal. The file is written whole or not at all; missing folders are made. */
    public void write(Path file) throws IOException {
        OutputFile.write(file, JsonOutput.bytes(PlanJson.document(this)));
    }

    /**
     * This as the answer to a problem. The steps are not validated; {@code PlanValidator} does that.
     *
     * @throws IllegalArgumentException if they move an object that the problem does not have
     */
    public Outcome toOutcome(Problem problem) {
        return status == Status.SOLVED
                ? new Outcome.Solved(Plan.of(problem.world(), problem.start(), steps), stats)
                : new Outcome.Unsolved(status, reason, stats);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlanFile file
                && status == file.status
                && reason.equals(file.reason)
                && steps.equals(file.steps)
                && times.equals(file.times)
                && stats.equals(file.stats);
    }

    @Override
    public int hashCode() {
        return Objects.hash(status, reason, steps, stats);
    }

    @Override
    public String toString() {
        return status + (reason.isEmpty() ? "" : ": " + reason) + " " + steps;
    }
}
