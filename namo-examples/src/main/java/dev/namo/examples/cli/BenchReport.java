package dev.namo.examples.cli;

import dev.namo.io.Chart;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The runs of a benchmark as tables. */
final class BenchReport {
    /** The scene, the planner and the status are aligned left. */
    private static final int WORDS = 3;

    private final List<BenchRun> runs;
    private final Map<String, List<BenchRun>> byPlanner;

    BenchReport(List<BenchRun> runs) {
        this.runs = List.copyOf(runs);
        this.byPlanner = runs.stream()
                .collect(Collectors.groupingBy(
                        run -> run.text(BenchColumn.PLANNER), LinkedHashMap::new, Collectors.toList()));
    }

    /** Prints a row for each run, and then one for each planner. */
    void print(LinePrinter out) {
        TextTable each = new TextTable(WORDS, BenchColumn.headers(BenchColumn.PRINTED));
        for (BenchRun run : runs) {
            each.add(BenchColumn.PRINTED.stream()
                    .map(column -> shown(run, column))
                    .toList());
        }
        each.print(out);
        out.println("");
        printSummary(out);
    }

    private static String shown(BenchRun run, BenchColumn column) {
        return column.isDecimal() && run.has(column)
                ? String.format(Locale.ROOT, "%.1f", run.number(column))
                : run.text(column);
    }

    private void printSummary(LinePrinter out) {
        List<String> statuses = Stream.concat(
                        Stream.of(BenchRun.SOLVED), runs.stream().map(BenchRun::status))
                .distinct()
                .toList();
        List<String> header = new ArrayList<>(List.of("planner"));
        header.addAll(statuses);
        header.addAll(List.of("% solved", "median ms", "median CPU ms", "mean objects", "mean work", "mean cost"));
        Set<List<String>> common = solvedByAll();
        TextTable table = new TextTable(1, header);
        byPlanner.forEach((planner, own) -> {
            List<String> row = new ArrayList<>(List.of(planner));
            statuses.forEach(status -> row.add(Long.toString(count(own, status))));
            row.add(Interval.ofShare(count(own, BenchRun.SOLVED), own.size()).format(0));
            List<BenchRun> solved = own.stream()
                    .filter(run -> run.isSolved() && common.contains(run.problem()))
                    .toList();
            row.add(average(solved, BenchColumn.MILLIS, Interval::ofMedian, 1));
            row.add(average(solved, BenchColumn.CPU_MILLIS, Interval::ofMedian, 1));
            row.add(average(solved, BenchColumn.OBJECTS, Interval::ofMean, 2));
            row.add(average(solved, BenchColumn.WORK, Interval::ofMean, 1));
            row.add(average(solved, BenchColumn.COST, Interval::ofMean, 1));
            table.add(row);
        });
        table.print(out);
        out.println("Medians and means are over the " + common.size() + " of " + scenes()
                + " scenes that were solved by every planner that solved any."
                + " Brackets hold 95 % confidence intervals.");
    }

    private static long count(List<BenchRun> runs, String status) {
        return runs.stream().filter(run -> run.status().equals(status)).count();
    }

    private static String average(
            List<BenchRun> runs, BenchColumn column, Function<double[], Interval> kind, int decimals) {
        double[] sample = runs.stream()
                .filter(run -> run.has(column))
                .mapToDouble(run -> run.number(column))
                .toArray();
        return sample.length == 0 ? "" : kind.apply(sample).format(decimals);
    }

    /** Averages over each planner's own successes would reward failing on the hard scenes. */
    private Set<List<String>> solvedByAll() {
        long solvers = byPlanner.values().stream()
                .filter(own -> count(own, BenchRun.SOLVED) > 0)
                .count();
        return runs.stream()
                .filter(BenchRun::isSolved)
                .collect(Collectors.groupingBy(BenchRun::problem, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(entry -> entry.getValue() == solvers)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    Chart plot() {
        return new BenchChart(runs, byPlanner).of(scenes());
    }

    private int scenes() {
        return runs.size() / Math.max(1, byPlanner.size());
    }
}
