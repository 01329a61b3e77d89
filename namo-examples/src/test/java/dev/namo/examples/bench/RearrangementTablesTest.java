package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class RearrangementTablesTest {
    @Test
    void printsAFigureForEachSizeAndForAll() {
        StringWriter out = new StringWriter();

        RearrangementTables.run(1, new PrintWriter(out));

        assertThat(out.toString())
                .contains("| `auto` solves, % |" + " 100.0 |".repeat(9), "| Without precedence graphs | 3 |");
    }
}
