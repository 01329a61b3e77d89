package dev.namo.examples.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one planner made of one scene, as the cells of its row. Reports read nothing else, so rows that were read from
 * files give the same tables as those that were just measured.
 */
record BenchRun(Map<BenchColumn, String> cells) {
    static final String SOLVED = "solved";
    static final String REFUSED = "refused";
    static final String INVALID = "invalid";
    static final String CRASHED = "crashed";
    static final String BAD_SCENE = "bad-scene";

    /** A plan that was the best from some time on. */
    record Improvement(double millis, double cost) {}

    static BenchRun failed(String status, @Nullable String reason) {
        return new BenchRun(Map.of())
                .with(BenchColumn.STATUS, status)
                .with(BenchColumn.REASON, Objects.requireNonNullElse(reason, ""));
    }

    /** This row with a cell set. No cell breaks a line, so a row that was cut off can be told from a whole one. */
    BenchRun with(BenchColumn column, Object value) {
        Map<BenchColumn, String> more = new HashMap<>(cells);
        more.put(column, value instanceof Double number ? decimal(number) : LinePrinter.printable(value.toString()));
        return new BenchRun(more);
    }

    BenchRun withImprovements(List<Improvement> all) {
        return with(
                BenchColumn.IMPROVEMENTS,
                all.stream()
                        .map(it -> decimal(it.millis()) + ":" + decimal(it.cost()))
                        .collect(Collectors.joining(" ")));
    }

    private static String decimal(double number) {
        return String.format(Locale.ROOT, "%.3f", number);
    }

    String text(BenchColumn column) {
        return cells.getOrDefault(column, "");
    }

    double number(BenchColumn column) {
        return Double.parseDouble(text(column));
    }

    boolean has(BenchColumn column) {
        return !text(column).isEmpty();
    }

    List<String> row() {
        return BenchColumn.ALL.stream().map(this::text).toList();
    }

    /** What the runs of different planners on one problem share. */
    List<String> problem() {
        return List.of(text(BenchColumn.SCENE), text(BenchColumn.SEED));
    }

    /** Its place in the whole sweep, from 1. */
    int index() {
        return Integer.parseInt(text(BenchColumn.RUN));
    }

    String status() {
        return text(BenchColumn.STATUS);
    }

    boolean isSolved() {
        return status().equals(SOLVED);
    }

    /** Whether the planner broke its contract. */
    boolean isFault() {
        return status().equals(INVALID) || status().equals(CRASHED);
    }

    /** Each plan that was better than those before, if they were recorded. */
    List<Improvement> improvements() {
        List<Improvement> all = new ArrayList<>();
        if (!has(BenchColumn.IMPROVEMENTS)) {
            return all;
        }
        for (String pair : text(BenchColumn.IMPROVEMENTS).split(" ", -1)) {
            int colon = pair.indexOf(':');
            if (colon < 0) {
                throw new IllegalArgumentException("its improvements are not pairs of the form millis:cost");
            }
            double millis = Double.parseDouble(pair.substring(0, colon));
            all.add(new Improvement(millis, Double.parseDouble(pair.substring(colon + 1))));
        }
        return all;
    }
}
