package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.planners.Planners;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * How late a planner returns. Each planner that serves the scene takes its turn, in a new world or a prepared one, and
 * is stopped by a deadline or a cancellation at a random time between 0.1 and 200 ms. The results are the counters.
 */
@State(Scope.Benchmark)
public class DeadlineBenchmark {
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Planner> planners = new ArrayList<>();
    private int turn;

    /** What one iteration has seen. */
    @AuxCounters(AuxCounters.Type.EVENTS)
    @State(Scope.Thread)
    public static class Lateness {
        /** The calls that were still at work when their time came. */
        public long stopped;

        /** The latest return. */
        public double worstMillis;

        /** The latest return of a call during which no garbage was collected. */
        public double worstWithoutGcMillis;

        /** Forgets the last iteration. */
        @Setup(Level.Iteration)
        public void reset() {
            stopped = 0;
            worstMillis = 0;
            worstWithoutGcMillis = 0;
        }
    }

    /** Finds the planners that serve the scene. */
    @Setup
    public void choose(QueryBenchmark.Scene scene) {
        Planners.names().stream()
                .map(Planners::named)
                .filter(planner -> serves(planner, scene.problem))
                .forEach(planners::add);
    }

    private static boolean serves(Planner planner, Problem problem) {
        try {
            planner.plan(problem, Budget.ofExpansions(0));
            return true;
        } catch (UnsupportedProblemException e) {
            return false;
        }
    }

    /** One call that is stopped, unless it ends first. */
    @Benchmark
    public Outcome stop(QueryBenchmark.Scene scene, Lateness lateness) {
        Planner planner = planners.get(turn++ % planners.size());
        Problem problem = random.nextBoolean() ? scene.problem : Scenes.unprepared(scene.problem);
        long nanos = (long) (1e5 * Math.pow(2000, random.nextDouble()));
        long collections = collections();
        long due = System.nanoTime() + nanos;
        Outcome outcome = planner.plan(
                problem,
                random.nextBoolean()
                        ? Budget.of(Duration.ofNanos(nanos))
                        : Budget.unlimited().cancelledWhen(() -> System.nanoTime() - due >= 0));
        double late = (System.nanoTime() - due) / 1e6;
        lateness.stopped += late >= 0 ? 1 : 0;
        lateness.worstMillis = Math.max(lateness.worstMillis, late);
        if (collections() == collections) {
            lateness.worstWithoutGcMillis = Math.max(lateness.worstWithoutGcMillis, late);
        }
        return outcome;
    }

    private static long collections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                .sum();
    }
}
