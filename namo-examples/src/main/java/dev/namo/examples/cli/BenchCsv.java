package dev.namo.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.namo.io.CsvFile;
import dev.namo.io.file.CsvRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The rows of a sweep in a file: written as they finish, and read again to resume the sweep or to merge its shards. */
final class BenchCsv {
    private static final List<String> HEADER = BenchColumn.headers(BenchColumn.ALL);

    /** The columns that every release has begun its rows with. */
    static final String FIRST_COLUMNS = String.join(",", HEADER.subList(0, 10));

    private BenchCsv() {}

    static void write(Path file, Collection<BenchRun> runs) throws IOException {
        CsvFile.writeText(file, HEADER, runs.stream().map(BenchRun::row).toList());
    }

    static void append(Path file, BenchRun run) throws IOException {
        Files.writeString(file, CsvRow.of(run.row()) + "\n", StandardOpenOption.APPEND);
    }

    /** The whole rows. A last line without its end was cut off as it was written, and is left out. */
    static List<BenchRun> read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + ": there is no such file");
        }
        String text = new String(Files.readAllBytes(file), UTF_8);
        List<String> lines =
                text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
        if (lines.isEmpty() || !cells(lines.get(0)).equals(HEADER)) {
            throw new IOException(file + ": does not begin with the columns that bench writes");
        }
        List<BenchRun> runs = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            try {
                runs.add(run(cells(lines.get(i))));
            } catch (IllegalArgumentException e) {
                throw new IOException(file + ":" + (i + 1) + ": is no row of bench: " + e.getMessage(), e);
            }
        }
        return runs;
    }

    private static BenchRun run(List<String> cells) {
        if (cells.size() != HEADER.size()) {
            throw new IllegalArgumentException("it has " + cells.size() + " of " + HEADER.size() + " cells");
        }
        Map<BenchColumn, String> named = new HashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            // What a spreadsheet would take for a formula was written with an apostrophe in front.
            named.put(BenchColumn.ALL.get(i), cells.get(i).replaceFirst("^'(?=[=+@\t-])", ""));
        }
        BenchRun run = new BenchRun(named);
        // Parsing each cell now reports a bad one with its line, and not later as a crash.
        for (BenchColumn column : BenchColumn.ALL) {
            if (column.isNumeric() && run.has(column)) {
                run.number(column);
            }
        }
        run.improvements();
        if (run.index() < 1 || run.index() > Integer.parseInt(run.text(BenchColumn.RUNS))) {
            throw new IllegalArgumentException("its run is not one of the sweep's");
        }
        if (run.isSolved()
                && !(run.has(BenchColumn.COST) && run.has(BenchColumn.MILLIS) && run.has(BenchColumn.CPU_MILLIS))) {
            throw new IllegalArgumentException("it is solved, but lacks its cost or its times");
        }
        return run;
    }

    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char next = line.charAt(i);
            if (next == '"') {
                if (!quoted && i > 0 && line.charAt(i - 1) == '"') {
                    cell.append('"');
                }
                quoted = !quoted;
            } else if (next == ',' && !quoted) {
                cells.add(cell.toString());
                cell.setLength(0);
            } else {
                cell.append(next);
            }
        }
        cells.add(cell.toString());
        return cells;
    }

    /** The rows of one sweep's shards, each once and in the sweep's order. */
    static List<BenchRun> merge(List<Path> files) throws IOException {
        TreeMap<Integer, BenchRun> merged = new TreeMap<>();
        Set<String> sweeps = new HashSet<>();
        for (Path file : files) {
            for (BenchRun run : read(file)) {
                sweeps.add(run.text(BenchColumn.SWEEP));
                if (sweeps.size() > 1) {
                    throw new IOException(
                            file + ": is of another sweep than the rows before; scenes or options differ");
                }
                merged.putIfAbsent(run.index(), run);
            }
        }
        if (merged.isEmpty()) {
            throw new IOException("the files have no rows to merge");
        }
        int all = Integer.parseInt(merged.firstEntry().getValue().text(BenchColumn.RUNS));
        if (merged.size() < all) {
            int first = IntStream.rangeClosed(1, all)
                    .filter(run -> !merged.containsKey(run))
                    .findFirst()
                    .orElseThrow();
            throw new IOException("the files lack " + (all - merged.size()) + " of the sweep's " + all
                    + " runs, first run " + first + "; add the missing shards, or finish them with --resume");
        }
        return List.copyOf(merged.values());
    }
}
