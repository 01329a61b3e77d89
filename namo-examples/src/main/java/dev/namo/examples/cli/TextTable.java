package dev.namo.examples.cli;

import java.util.ArrayList;
import java.util.List;

/** Rows in aligned columns: words on the left, then numbers. An empty cell shows as a dash. */
final class TextTable {
    private final int words;
    private final int[] widths;
    private final List<List<String>> rows = new ArrayList<>();

    TextTable(int words, List<String> header) {
        this.words = words;
        this.widths = new int[header.size()];
        add(header);
    }

    void add(List<String> cells) {
        List<String> row =
                cells.stream().map(cell -> cell.isEmpty() ? "-" : cell).toList();
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], row.get(i).length());
        }
        rows.add(row);
    }

    void print(LinePrinter out) {
        for (List<String> row : rows) {
            List<String> padded = new ArrayList<>();
            for (int i = 0; i < widths.length; i++) {
                String gap = " ".repeat(widths[i] - row.get(i).length());
                padded.add(i < words ? row.get(i) + gap : gap + row.get(i));
            }
            out.println(String.join("  ", padded));
        }
    }
}
