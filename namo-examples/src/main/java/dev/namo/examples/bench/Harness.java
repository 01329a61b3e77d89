package dev.namo.examples.bench;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark on one scene, in a JVM of its own. */
final class Harness {
    private static final int WARM_UPS = 8;
    private static final int MEASUREMENTS = 5;
    private static final int EARLY_CALLS = 300;

    private final TimeValue iteration;
    private final PrintWriter progress;

    /** What one benchmark gave. Times are in milliseconds. */
    record Figures(RunResult run) {
        /** The median of the iterations. */
        double millis() {
            return run.getPrimaryResult().getStatistics().getPercentile(50);
        }

        /** What one operation allocates. */
        double megabytes() {
            return secondary("gc.alloc.rate.norm") / 1e6;
        }

        double secondary(String name) {
            Result<?> result = run.getSecondaryResults().get(name);
            return result == null ? Double.NaN : result.getScore();
        }
    }

    Harness(double secondsPerIteration, PrintWriter progress) {
        this.iteration = TimeValue.microseconds(Math.round(secondsPerIteration * 1e6));
        this.progress = progress;
    }

    /** The length of an iteration. */
    Duration iteration() {
        return Duration.ofNanos(iteration.convertTo(TimeUnit.NANOSECONDS));
    }

    Figures run(Class<?> benchmark, String method, String scene) {
        return run(benchmark, method, scene, options -> {});
    }

    /** As single calls after 300 others, by when the JIT compiler has seldom finished. */
    Figures runAfterCalls(Class<?> benchmark, String method, String scene) {
        return run(benchmark, method, scene, options -> options.mode(Mode.SingleShotTime)
                .warmupIterations(EARLY_CALLS)
                .measurementIterations(EARLY_CALLS / 10));
    }

    /** As one iteration that is as long as the usual ones together, since JMH would add up the counters of several. */
    Figures runForCounters(Class<?> benchmark, String method, String scene) {
        long micros = MEASUREMENTS * iteration.convertTo(TimeUnit.MICROSECONDS);
        return run(benchmark, method, scene, options -> options.measurementIterations(1)
                .measurementTime(TimeValue.microseconds(micros)));
    }

    Figures run(Class<?> benchmark, String method, String scene, Consumer<ChainedOptionsBuilder> changes) {
        progress.println(benchmark.getSimpleName() + "." + method + " on " + scene);
        progress.flush();
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName() + "\\." + method + "$")
                .param("scene", scene)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(WARM_UPS)
                .warmupTime(iteration)
                .measurementIterations(MEASUREMENTS)
                .measurementTime(iteration)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        changes.accept(options);
        // Modes add up, and JMH would run each.
        if (options.build().getBenchModes().isEmpty()) {
            options.mode(Mode.AverageTime);
        }
        try {
            Collection<RunResult> results = new Runner(options.build()).run();
            return new Figures(List.copyOf(results).get(0));
        } catch (RunnerException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new IllegalArgumentException(
                    (cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause).getMessage(), e);
        }
    }
}
