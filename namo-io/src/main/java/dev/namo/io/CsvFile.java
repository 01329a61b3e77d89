package dev.namo.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.namo.io.file.CsvRow;
import dev.namo.io.file.OutputFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Writes tables as CSV. */
public final class CsvFile {
    private static final int DECIMALS = 9;

    private CsvFile() {}

    /**
     * Writes a header and rows, whole or not at all. Numbers get up to nine decimals and no exponent, which is enough
     * to take second differences of places 5 ms apart. Missing folders are made.
     *
     * @throws IllegalArgumentException if a row is not as long as the header, or a value is not finite
     */
    public static void write(Path file, List<String> columns, Iterable<double[]> rows) throws IOException {
        StringBuilder text = new StringBuilder(CsvRow.of(columns));
        int count = 0;
        for (double[] row : rows) {
            if (row.length != columns.size() || !Arrays.stream(row).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("row " + count + " needs " + columns.size()
                        + " finite numbers, but is " + Arrays.toString(row));
            }
            for (int i = 0; i < row.length; i++) {
                text.append(i == 0 ? '\n' : ',').append(number(row[i]));
            }
            count++;
        }
        OutputFile.write(file, text.append('\n').toString().getBytes(UTF_8));
    }

    /**
     * As {@link #write}, for cells of text. One that a spreadsheet would take for a formula, as it would any that
     * starts with a minus sign, gets an apostrophe in front.
     *
     * @throws IllegalArgumentException if a row is not as long as the header
     */
    public static void writeText(Path file, List<String> columns, Iterable<List<String>> rows) throws IOException {
        StringBuilder text = new StringBuilder(CsvRow.of(columns));
        for (List<String> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("a row needs " + columns.size() + " cells, but is " + row);
            }
            text.append('\n').append(CsvRow.of(row));
        }
        OutputFile.write(file, text.append('\n').toString().getBytes(UTF_8));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
