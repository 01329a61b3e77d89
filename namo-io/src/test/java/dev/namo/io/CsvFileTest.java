package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvFileTest {
    @TempDir
    Path folder;

    @Test
    void writesPlainNumbersAndKeepsNamesText() throws IOException {
        Path file = folder.resolve("new/table.csv");
        CsvFile.write(file, List.of("t", "a,\"b\"", "=1"), List.of(new double[] {0.1 + 0.2, -1e-12, 1e7}, new double[] {
            1e-9, -2.5, 0
        }));
        assertThat(Files.readString(file)).isEqualTo("t,\"a,\"\"b\"\"\",'=1\n0.3,0,10000000\n0.000000001,-2.5,0\n");
    }

    @Test
    void badRowLeavesNoFile() {
        Path file = folder.resolve("table.csv");
        for (double[] row : new double[][] {{1, 2}, {Double.NaN}}) {
            assertThatThrownBy(() -> CsvFile.write(file, List.of("t"), List.of(new double[] {0}, row)))
                    .hasMessageContaining("row 1");
        }
        assertThat(file).doesNotExist();
    }
}
