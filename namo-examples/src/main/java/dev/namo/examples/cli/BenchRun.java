package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.Violation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one planner made of one scene. The time, the validity and the plan's figures are measured here, and not taken
 * from the planner.
 *
 * @param status a planner's own, or one of the constants
 * @param cost nothing unless the planner answered
 * @param quality nothing unless the answer was a valid plan
 */
record BenchRun(
        BenchScene scene,
        String planner,
        String status,
        String reason,
        @Nullable Cost cost,
        @Nullable Quality quality) {
    static final String REFUSED = "refused";
    static final String INVALID = "invalid";
    static final String CRASHED = "crashed";
    static final String BAD_SCENE = "bad-scene";

    record Cost(Duration time, long expansions) {}

    record Quality(int objects, int manipulations, double work, double walked) {}

    static BenchRun failed(BenchScene scene, Planner planner, String status, @Nullable String reason) {
        return new BenchRun(scene, planner.name(), status, Objects.requireNonNullElse(reason, ""), null, null);
    }

    /** Plans some times, or until there is no valid plan. The time is the median of the later half. */
    static BenchRun of(BenchScene scene, Planner planner, Problem problem, Budget budget, int repeat) {
        try {
            List<Duration> times = new ArrayList<>();
            BenchRun run;
            do {
                long start = System.nanoTime();
                Outcome outcome = planner.plan(problem, budget);
                times.add(Duration.ofNanos(System.nanoTime() - start));
                Objects.requireNonNull(outcome, "the planner returned null");
                Duration time = outcome.isSolved() ? Times.laterMedian(times) : times.get(times.size() - 1);
                run = judged(
                        scene,
                        planner,
                        problem,
                        outcome,
                        new Cost(time, outcome.stats().expansions()));
            } while (run.isSolved() && times.size() < repeat);
            return run;
        } catch (UnsupportedProblemException e) {
            return failed(scene, planner, REFUSED, e.getMessage());
        } catch (Exception | AssertionError | LinkageError | StackOverflowError | OutOfMemoryError e) {
            return failed(scene, planner, CRASHED, e.toString());
        }
    }

    private static BenchRun judged(BenchScene scene, Planner planner, Problem problem, Outcome outcome, Cost cost) {
        String status = outcome.status().toString();
        if (outcome instanceof Outcome.Unsolved unsolved) {
            return new BenchRun(scene, planner.name(), status, String.valueOf(unsolved.reason()), cost, null);
        }
        Optional<Violation> violation = PlanValidator.check(problem, outcome.orElseThrow());
        if (violation.isPresent()) {
            return new BenchRun(scene, planner.name(), INVALID, violation.get().toString(), cost, null);
        }
        Plan plan =
                Plan.of(problem.world(), problem.start(), outcome.orElseThrow().steps());
        Quality quality = new Quality(plan.movedObjects().size(), plan.manipulations(), plan.work(), plan.walked());
        return new BenchRun(scene, planner.name(), status, "", cost, quality);
    }

    boolean isSolved() {
        return quality != null;
    }

    /** Whether the planner broke its contract. */
    boolean isFault() {
        return status.equals(INVALID) || status.equals(CRASHED);
    }

    Duration time() {
        return Objects.requireNonNull(cost).time();
    }
}
