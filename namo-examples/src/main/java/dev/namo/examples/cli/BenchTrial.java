package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.SearchEvent;
import dev.namo.api.UnsupportedProblemException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How each run is made. The times, the validity and the plan's figures are measured here, and not taken from the
 * planner.
 *
 * @param anytime whether to record each plan that the planner reports on the way
 */
record BenchTrial(Budget budget, int repeat, boolean improve, boolean anytime) {
    private record Reported(Duration time, Plan plan) {}

    /** Plans some times, or until there is no valid plan. The times are the medians of the later half. */
    BenchRun run(Planner planner, BenchProblem problem) {
        try {
            List<Duration> times = new ArrayList<>();
            List<Duration> cpuTimes = new ArrayList<>();
            BenchRun run;
            do {
                run = once(planner, problem, times, cpuTimes);
            } while (run.isSolved() && times.size() < repeat);
            return run.with(BenchColumn.MILLIS, millis(times, run)).with(BenchColumn.CPU_MILLIS, millis(cpuTimes, run));
        } catch (UnsupportedProblemException e) {
            return BenchRun.failed(BenchRun.REFUSED, e.getMessage());
        } catch (Exception | AssertionError | LinkageError | StackOverflowError | OutOfMemoryError e) {
            return BenchRun.failed(BenchRun.CRASHED, e.toString());
        }
    }

    private static double millis(List<Duration> times, BenchRun last) {
        return Times.millis(last.isSolved() ? Times.laterMedian(times) : times.get(times.size() - 1));
    }

    private BenchRun once(Planner planner, BenchProblem problem, List<Duration> times, List<Duration> cpuTimes) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        List<Reported> reported = new ArrayList<>();
        long cpuStart = threads.getCurrentThreadCpuTime();
        long start = System.nanoTime();
        BenchProblem.Answer answer = problem.solve(planner, improve, listening(start, reported));
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        cpuTimes.add(Duration.ofNanos(threads.getCurrentThreadCpuTime() - cpuStart));
        times.add(time);
        BenchRun run = new BenchRun(Map.of())
                .with(BenchColumn.STATUS, answer.status())
                .with(BenchColumn.REASON, answer.reason())
                .with(BenchColumn.EXPANSIONS, answer.stats().expansions())
                .with(BenchColumn.STAGE, answer.stats().stage().orElse(""));
        if (!run.isSolved()) {
            return run;
        }
        BenchProblem.Verdict verdict = answer.judge().get();
        if (verdict.violation().isPresent()) {
            return run.with(BenchColumn.STATUS, BenchRun.INVALID)
                    .with(BenchColumn.REASON, verdict.violation().get());
        }
        for (Map.Entry<BenchColumn, Number> figure : verdict.figures().entrySet()) {
            run = run.with(figure.getKey(), figure.getValue());
        }
        BenchRun.Improvement last = new BenchRun.Improvement(Times.millis(time), run.number(BenchColumn.COST));
        return anytime ? run.withImprovements(improvements(problem, reported, last)) : run;
    }

    private Budget listening(long start, List<Reported> reported) {
        if (!anytime) {
            return budget;
        }
        return budget.withListener(event -> {
            if (event instanceof SearchEvent.PlanFound found) {
                reported.add(new Reported(Duration.ofNanos(System.nanoTime() - start), found.plan()));
            }
        });
    }

    private static List<BenchRun.Improvement> improvements(
            BenchProblem problem, List<Reported> reported, BenchRun.Improvement last) {
        List<BenchRun.Improvement> better = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (Reported plan : reported) {
            double cost = problem.costOf(plan.plan()).orElse(least);
            if (cost < least) {
                least = cost;
                better.add(new BenchRun.Improvement(Times.millis(plan.time()), cost));
            }
        }
        better.add(last);
        return better;
    }
}
