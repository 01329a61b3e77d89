package dev.namo.examples.bench;

import dev.namo.api.Status;
import dev.namo.io.file.OutputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The text file of the corpus's results: a header, and a line for each problem. Results go by kind, then by name. */
final class CorpusRecord {
    private static final String LINE = "%-24s %-20s %-12s %7s %10s %10s\n";

    private CorpusRecord() {}

    static Map<String, Map<String, CorpusResult>> read(Path file) throws IOException {
        Map<String, Map<String, CorpusResult>> kinds = new LinkedHashMap<>();
        for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
            String[] cells = line.split(" +");
            CorpusResult result = new CorpusResult(
                    Status.valueOf(cells[2]),
                    Integer.parseInt(cells[3]),
                    Double.parseDouble(cells[4]),
                    Long.parseLong(cells[5]));
            kinds.computeIfAbsent(cells[0], kind -> new LinkedHashMap<>()).put(cells[1], result);
        }
        return kinds;
    }

    static void write(Path file, Map<String, Map<String, CorpusResult>> kinds) throws IOException {
        StringBuilder text =
                new StringBuilder(LINE.formatted("kind", "problem", "status", "objects", "cost", "expansions"));
        kinds.forEach((kind, results) -> results.forEach((name, result) -> text.append(line(kind, name, result))));
        OutputFile.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String line(String kind, String name, CorpusResult result) {
        String cost = String.format(Locale.ROOT, "%.2f", result.cost());
        return String.format(
                Locale.ROOT, LINE, kind, name, result.status().name(), result.objects(), cost, result.expansions());
    }
}
