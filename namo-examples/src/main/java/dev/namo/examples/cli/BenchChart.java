package dev.namo.examples.cli;

import dev.namo.api.Layer;
import dev.namo.api.Point;
import dev.namo.io.Chart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The runs of a benchmark against time: how many were solved, and what their plans cost. */
final class BenchChart {
    static final String TITLE = "Problems solved against time";

    private static final List<Integer> COLOURS =
            List.of(0x2563eb, 0xea580c, 0x15904b, 0xdc2626, 0x9333ea, 0x854d0e, 0xec4899, 0x0891b2, 0xa3a300, 0x39424e);

    /** The least time that it shows, in seconds. */
    private static final double SHORTEST = 1e-6;

    private final Map<String, List<BenchRun>> byPlanner;
    private final boolean anytime;
    private final double from;
    private final double until;

    /** The least cost that any planner found for each problem. */
    private final Map<List<String>, Double> least = new HashMap<>();

    /** A run's plan from some time on, with the per cent by which it costs more than the best known. */
    private record Change(double seconds, int run, double excess) {}

    BenchChart(List<BenchRun> runs, Map<String, List<BenchRun>> byPlanner) {
        this.byPlanner = byPlanner;
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        for (BenchRun run : runs) {
            if (run.has(BenchColumn.MILLIS)) {
                times.accept(seconds(run.number(BenchColumn.MILLIS)));
            }
            for (BenchRun.Improvement plan : run.improvements()) {
                times.accept(seconds(plan.millis()));
                least.merge(run.problem(), plan.cost(), Math::min);
            }
        }
        anytime = !least.isEmpty();
        from = times.getCount() == 0 ? 0.001 : Math.pow(10, Math.floor(Math.log10(times.getMin())));
        until = times.getCount() == 0 ? 1 : Math.pow(10, Math.ceil(Math.log10(times.getMax())));
    }

    Chart of(int scenes) {
        Chart chart = Chart.titled(TITLE)
                .overLogTime("Solved, of " + scenes + ", with this much time for each", layers(this::solved));
        return anytime
                ? chart.overLogTime(
                        "Mean cost over the best known (%), of the runs that have a plan", layers(this::cost))
                : chart;
    }

    private List<Layer> layers(Function<List<BenchRun>, List<Point>> curve) {
        List<Layer> layers = new ArrayList<>();
        byPlanner.forEach((planner, own) -> {
            List<Point> points = curve.apply(own);
            List<Layer.Mark> marks = points.isEmpty() ? List.of() : List.of(new Layer.Line(points));
            layers.add(new Layer(planner, COLOURS.get(layers.size() % COLOURS.size()), marks));
        });
        return layers;
    }

    /** An anytime planner has solved a problem when it has its first plan. */
    private List<Point> solved(List<BenchRun> own) {
        double[] times = own.stream()
                .filter(BenchRun::isSolved)
                .mapToDouble(run -> run.has(BenchColumn.IMPROVEMENTS)
                        ? run.improvements().get(0).millis()
                        : run.number(BenchColumn.MILLIS))
                .map(BenchChart::seconds)
                .sorted()
                .toArray();
        List<Point> points = new ArrayList<>(List.of(Point.of(from, 0)));
        for (int i = 0; i < times.length; i++) {
            stepTo(times[i], i + 1, points);
        }
        points.add(Point.of(until, times.length));
        return points;
    }

    private List<Point> cost(List<BenchRun> own) {
        List<Change> changes = new ArrayList<>();
        for (BenchRun run : own) {
            double best = least.getOrDefault(run.problem(), 0.0);
            for (BenchRun.Improvement plan : run.improvements()) {
                if (best > 0 && Double.isFinite(plan.cost())) {
                    changes.add(new Change(seconds(plan.millis()), run.index(), 100 * (plan.cost() / best - 1)));
                }
            }
        }
        changes.sort(Comparator.comparingDouble(Change::seconds));
        Map<Integer, Double> excesses = new HashMap<>();
        List<Point> points = new ArrayList<>();
        double sum = 0;
        for (Change change : changes) {
            sum += change.excess() - excesses.getOrDefault(change.run(), 0.0);
            excesses.put(change.run(), change.excess());
            stepTo(change.seconds(), Math.max(0, sum / excesses.size()), points);
        }
        if (!points.isEmpty()) {
            points.add(Point.of(until, points.get(points.size() - 1).y()));
        }
        return points;
    }

    private static void stepTo(double seconds, double value, List<Point> points) {
        if (!points.isEmpty()) {
            points.add(Point.of(seconds, points.get(points.size() - 1).y()));
        }
        points.add(Point.of(seconds, value));
    }

    private static double seconds(double millis) {
        return Math.max(SHORTEST, millis / 1e3);
    }
}
