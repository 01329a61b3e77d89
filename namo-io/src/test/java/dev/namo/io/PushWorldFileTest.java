package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.TilePuzzle;
import dev.namo.api.TilePuzzle.Cell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PushWorldFileTest {
    private static final String PUZZLE = """
             .  w  .  m2
             A  M1 .  G1+AW

            M2  M1 .  G1
            """;

    @TempDir
    Path folder;

    private TilePuzzle read(String text) throws IOException {
        return PushWorldFile.read(Files.writeString(folder.resolve("a.pwp"), text));
    }

    @Test
    void readsBodiesInPiecesAndCellsWithSeveralMarks() throws IOException {
        TilePuzzle puzzle = read(PUZZLE);

        assertThat(puzzle.rows()).isEqualTo(3);
        assertThat(puzzle.walls()).containsExactly(new Cell(1, 0));
        assertThat(puzzle.keepOut()).containsExactly(new Cell(3, 1));
        assertThat(puzzle.bodies().get("M2")).containsExactly(new Cell(3, 0), new Cell(0, 2));
        assertThat(puzzle.targets()).isEqualTo(Map.of("M1", new Cell(3, 1)));
        assertThat(puzzle.after(1, 0).orElseThrow().after(1, 0).orElseThrow().isSolved())
                .isTrue();
        assertThat(puzzle.after(-1, 0)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A M1 G1/. .    | a.pwp:2: every row needs as many cells as the first
            A M1 G1+       | a.pwp:1: cell 3 has ""
            A M G1         | cell 2 has "M"
            . M1 G1        | needs an agent
            A M1 .         | needs a goal or a target
            A M1 G2        | "M2" has a target, but is no body
            A M1+W G1      | "M1" overlaps a wall at (1, 0)
            A+AW M1 G1     | the agent overlaps a keepOut cell
            """)
    void namesEachFault(String rows, String fault) {
        assertThatThrownBy(() -> read(rows.replace('/', '\n')))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(fault);
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        String bodies = IntStream.range(0, 251).mapToObj(i -> "M" + i).collect(Collectors.joining(" "));

        assertThatThrownBy(() -> read(". ".repeat(1001))).hasMessageContaining("1000 cells each way");
        assertThatThrownBy(() -> read(".\n".repeat(1001))).hasMessageContaining("a.pwp:1001");
        assertThatThrownBy(() -> read("A G0 " + bodies)).hasMessageContaining("250 bodies");
    }

    @Test
    void aDamagedFileIsReadOrRefusedInOneLine() throws IOException {
        Random random = new Random(1);
        String marks = "AWMG12.+ \n\r\t\0é<";
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            StringBuilder text = new StringBuilder(PUZZLE);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
            }
            try {
                assertThat(PuzzleDrawing.of(read(text.toString()), List.of()).toSvg())
                        .contains("agent");
            } catch (BadFileException e) {
                assertThat(e.getMessage()).contains("a.pwp").hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 399);
    }
}
