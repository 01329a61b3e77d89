package dev.namo.examples.cli;

import dev.namo.api.Layer;
import dev.namo.api.Point;
import dev.namo.io.Chart;
import dev.namo.io.CsvFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The runs of a benchmark as tables, as CSV and as a plot. */
final class BenchReport {
    private static final List<String> COLUMNS = List.of(
            "scene",
            "planner",
            "status",
            "millis",
            "expansions",
            "objects",
            "manipulations",
            "work",
            "walked",
            "reason");
    private static final List<Integer> COLOURS =
            List.of(0x2563eb, 0xea580c, 0x15904b, 0xdc2626, 0x9333ea, 0x854d0e, 0xec4899, 0x0891b2, 0xa3a300, 0x39424e);

    private static final String TITLE = "Problems solved against time";

    /** The bytes at the start of a report, in which the header or the title lies. */
    private static final int HEAD = 2048;

    /** The least time that the plot shows, in seconds. */
    private static final double SHORTEST = 1e-6;

    private final List<BenchRun> runs;
    private final Map<String, List<BenchRun>> byPlanner;

    BenchReport(List<BenchRun> runs) {
        this.runs = List.copyOf(runs);
        this.byPlanner = runs.stream()
                .collect(Collectors.groupingBy(BenchRun::planner, LinkedHashMap::new, Collectors.toList()));
    }

    /** Prints a row for each run, and then one for each planner. */
    void print(LinePrinter out) {
        // The reasons are too long for a terminal.
        TextTable each = new TextTable(3, COLUMNS.subList(0, COLUMNS.size() - 1));
        runs.forEach(run -> each.add(cells(run, "%.1f").subList(0, COLUMNS.size() - 1)));
        each.print(out);
        out.println("");
        printSummary(out);
    }

    private void printSummary(LinePrinter out) {
        List<String> statuses = Stream.concat(Stream.of("solved"), runs.stream().map(BenchRun::status))
                .distinct()
                .toList();
        Set<BenchScene> common = solvedByAll();
        TextTable table =
                new TextTable(1, join(List.of("planner"), statuses, List.of("median ms", "mean objects", "mean work")));
        byPlanner.forEach((planner, own) -> {
            List<String> counts = statuses.stream()
                    .map(status -> Long.toString(own.stream()
                            .filter(run -> run.status().equals(status))
                            .count()))
                    .toList();
            table.add(join(
                    List.of(planner),
                    counts,
                    averages(own.stream()
                            .filter(run -> run.isSolved() && common.contains(run.scene()))
                            .toList())));
        });
        table.print(out);
        out.println("Medians and means are over the " + common.size() + " of " + scenes()
                + " scenes that were solved by every planner that solved any.");
    }

    /** Averages over each planner's own successes would reward failing on the hard scenes. */
    private Set<BenchScene> solvedByAll() {
        long solvers = runs.stream()
                .filter(BenchRun::isSolved)
                .map(BenchRun::planner)
                .distinct()
                .count();
        return runs.stream()
                .filter(BenchRun::isSolved)
                .collect(Collectors.groupingBy(BenchRun::scene, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(entry -> entry.getValue() == solvers)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private static List<String> averages(List<BenchRun> solved) {
        if (solved.isEmpty()) {
            return List.of("", "", "");
        }
        Duration median = Times.median(solved.stream().map(BenchRun::time).toList());
        return List.of(
                format("%.1f", Times.millis(median)),
                format("%.2f", mean(solved, BenchRun.Quality::objects)),
                format("%.1f", mean(solved, BenchRun.Quality::work)));
    }

    private static double mean(List<BenchRun> solved, ToDoubleFunction<BenchRun.Quality> figure) {
        return solved.stream()
                .map(run -> Objects.requireNonNull(run.quality()))
                .collect(Collectors.averagingDouble(figure));
    }

    /** Whether a file holds the CSV or the plot of some benchmark. */
    static boolean isWrittenIn(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD), StandardCharsets.UTF_8);
            return head.startsWith(String.join(",", COLUMNS)) || head.contains("<title>" + TITLE + "</title>");
        }
    }

    void writeCsv(Path file) throws IOException {
        CsvFile.writeText(
                file, COLUMNS, runs.stream().map(run -> cells(run, "%.3f")).toList());
    }

    private static List<String> cells(BenchRun run, String decimals) {
        BenchRun.Cost cost = run.cost();
        BenchRun.Quality quality = run.quality();
        return join(
                List.of(run.scene().name(), run.planner(), run.status()),
                cost == null
                        ? List.of("", "")
                        : List.of(format(decimals, Times.millis(cost.time())), Long.toString(cost.expansions())),
                quality == null
                        ? List.of("", "", "", "")
                        : List.of(
                                Integer.toString(quality.objects()),
                                Integer.toString(quality.manipulations()),
                                format(decimals, quality.work()),
                                format(decimals, quality.walked())),
                List.of(run.reason()));
    }

    /** For each planner, how many scenes it solved in at most a given time each. */
    Chart plot() {
        DoubleSummaryStatistics all = runs.stream()
                .filter(run -> run.cost() != null)
                .mapToDouble(BenchReport::seconds)
                .summaryStatistics();
        double from = all.getCount() == 0 ? 0.001 : Math.pow(10, Math.floor(Math.log10(all.getMin())));
        double until = all.getCount() == 0 ? 1 : Math.pow(10, Math.ceil(Math.log10(all.getMax())));
        List<Layer> layers = new ArrayList<>();
        byPlanner.forEach((planner, own) -> layers.add(
                new Layer(planner, COLOURS.get(layers.size() % COLOURS.size()), List.of(staircase(own, from, until)))));
        return Chart.titled(TITLE).overLogTime("Solved, of " + scenes() + ", with this much time for each", layers);
    }

    private static Layer.Line staircase(List<BenchRun> own, double from, double until) {
        double[] times = own.stream()
                .filter(BenchRun::isSolved)
                .mapToDouble(BenchReport::seconds)
                .sorted()
                .toArray();
        List<Point> points = new ArrayList<>(List.of(Point.of(from, 0)));
        for (int solved = 0; solved < times.length; solved++) {
            points.add(Point.of(times[solved], solved));
            points.add(Point.of(times[solved], solved + 1));
        }
        points.add(Point.of(until, times.length));
        return new Layer.Line(points);
    }

    private static double seconds(BenchRun run) {
        return Math.max(SHORTEST, run.time().toNanos() / 1e9);
    }

    private int scenes() {
        return runs.size() / byPlanner.size();
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }

    @SafeVarargs
    private static List<String> join(List<String>... parts) {
        List<String> all = new ArrayList<>();
        for (List<String> part : parts) {
            all.addAll(part);
        }
        return all;
    }
}
