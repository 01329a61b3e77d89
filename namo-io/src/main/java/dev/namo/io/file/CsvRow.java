package dev.namo.io.file;

import java.util.List;
import java.util.stream.Collectors;

/** Writes one row of a CSV file. */
public final class CsvRow {
    private CsvRow() {}

    /** The row without the end of its line. Cells are quoted where needed, and none can pass for a formula. */
    public static String of(List<String> cells) {
        return cells.stream().map(CsvRow::cell).collect(Collectors.joining(","));
    }

    private static String cell(String value) {
        String text = value.matches("(?s)[=+@\t\r-].*") ? "'" + value : value;
        return text.matches("(?s).*[,\"\r\n].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
