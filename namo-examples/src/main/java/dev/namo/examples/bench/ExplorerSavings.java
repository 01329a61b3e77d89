package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.planners.Planners;
import dev.namo.planners.explore.Explorer;
import dev.namo.planners.explore.Explorer.Optimization;
import dev.namo.planners.explore.Instruction;
import dev.namo.planners.explore.Laser;
import dev.namo.planners.explore.Navigator;
import dev.namo.planners.explore.Percept;
import dev.namo.planners.explore.Simulator;
import dev.namo.planners.generate.BoxFieldGenerator;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.function.LongToIntFunction;
import java.util.stream.LongStream;

/**
 * Repeats Table I of Wu, Levihn and Stilman on ten solvable fields of 10 to 20 boxes, and times the decisions among 55.
 * As in the paper, the second and third savings are counted with the first in force.
 */
public final class ExplorerSavings {
    private static final Laser LASER = Laser.of(5);
    private static final Budget WITH_A_MAP = Budget.ofExpansions(5000);
    private static final ThreadMXBean CPU = ManagementFactory.getThreadMXBean();

    /** It ends the trips that are all but lost, whose last decision would take seconds. */
    private static final Budget DECISION = Budget.ofExpansions(30_000);

    private static final int WORLDS = 10;
    private static final int TIMED_WORLDS = 20;
    private static final int TIMED_BOXES = 55;

    private ExplorerSavings() {}

    /** Prints the savings, then the times, which are the thread's CPU time. */
    public static void main(String[] args) {
        printSavings();
        printTimes();
    }

    private static void printSavings() {
        Explorer optimized = Explorer.optimized().withCaution(0);
        Explorer unpruned = optimized.without(Optimization.SEARCH_LIMIT).without(Optimization.CANDIDATE_LIST);
        Saving trigger = new Saving("Triggering: plans, of steps");
        Saving limit = new Saving("Limited A* calls: searches, of push steps");
        Saving list = new Saving("Fewer candidates: actions evaluated, of all");
        for (Problem world : solvable(1, WORLDS, seed -> 10 + (int) (seed % 11))) {
            Stats stats = explore(optimized, world);
            trigger.add(stats.counter("replans"), stats.counter("decisions"));
            limit.add(stats.counter("searches"), explore(unpruned, world).counter("searches"));
            list.add(stats.counter("evaluations"), stats.counter("candidates"));
        }
        System.out.println("| Optimization | Mean optimized | Mean base | Least saved | Most saved | Mean saved |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        List.of(trigger, limit, list).forEach(System.out::println);
    }

    private static Stats explore(Explorer explorer, Problem world) {
        Navigator navigator = explorer.start(world);
        Simulator simulator = new Simulator(world, LASER);
        Instruction action = navigator.next(simulator.look(), DECISION);
        while (!(action instanceof Instruction.Stop)) {
            action = navigator.next(simulator.perform(action), DECISION);
        }
        return navigator.stats();
    }

    /** The first fields from a seed on that {@code auto} soon solves with a map, and only by moving something. */
    static List<Problem> solvable(long first, int count, LongToIntFunction boxes) {
        return LongStream.iterate(first, seed -> seed + 1)
                .mapToObj(seed -> new BoxFieldGenerator(boxes.applyAsInt(seed)).generate(seed))
                .filter(world -> Planners.auto().plan(world, WITH_A_MAP) instanceof Outcome.Solved solved
                        && solved.plan().manipulations() > 0)
                .limit(count)
                .toList();
    }

    private static void printTimes() {
        List<Problem> worlds = solvable(1, TIMED_WORLDS, seed -> TIMED_BOXES);
        worlds.subList(0, WORLDS).forEach(world -> explore(Explorer.optimized(), world));
        List<Double> all = new ArrayList<>();
        List<Double> planning = new ArrayList<>();
        long arrived =
                worlds.stream().filter(world -> time(world, all, planning)).count();
        System.out.printf("%nAmong %d boxes, %d of %d trips arrived.%n%n", TIMED_BOXES, arrived, worlds.size());
        System.out.println("| Decisions | Count | Median, ms | 99th percentile, ms | Longest, ms |");
        System.out.println("| --- | --- | --- | --- | --- |");
        printTimes("All", all);
        printTimes("Those that plan", planning);
    }

    private static boolean time(Problem world, List<Double> all, List<Double> planning) {
        Simulator simulator = new Simulator(world, LASER);
        Navigator navigator = Explorer.optimized().start(world);
        for (Percept seen = simulator.look(); ; ) {
            long plans = navigator.stats().counter("replans");
            long started = CPU.getCurrentThreadCpuTime();
            Instruction action = navigator.next(seen, DECISION);
            double millis = (CPU.getCurrentThreadCpuTime() - started) / 1e6;
            all.add(millis);
            if (navigator.stats().counter("replans") > plans) {
                planning.add(millis);
            }
            if (action instanceof Instruction.Stop stop) {
                return stop.status() == Status.SOLVED;
            }
            seen = simulator.perform(action);
        }
    }

    private static void printTimes(String name, List<Double> millis) {
        Collections.sort(millis);
        int count = millis.size();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.2f | %.1f | %.0f |%n",
                name,
                count,
                millis.get(count / 2),
                millis.get(count * 99 / 100),
                millis.get(count - 1));
    }

    /** One column of the paper's table. */
    private static final class Saving {
        private final String name;
        private final LongSummaryStatistics optimized = new LongSummaryStatistics();
        private final LongSummaryStatistics base = new LongSummaryStatistics();
        private final DoubleSummaryStatistics saved = new DoubleSummaryStatistics();

        Saving(String name) {
            this.name = name;
        }

        void add(long with, long without) {
            optimized.accept(with);
            base.accept(without);
            saved.accept(100 - 100.0 * with / without);
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f | %.0f%% | %.0f%% | %.0f%% |",
                    name,
                    optimized.getAverage(),
                    base.getAverage(),
                    saved.getMin(),
                    saved.getMax(),
                    saved.getAverage());
        }
    }
}
