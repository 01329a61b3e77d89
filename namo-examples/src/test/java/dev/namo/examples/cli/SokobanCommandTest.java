package dev.namo.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SokobanCommandTest {
    private static final String LEVELS = """
            ; Both boxes go outward.
            #######
            #.$@$.#
            #######
            ; The box is in a corner.
            #####
            #$@.#
            #####
            ; Nothing is left to do.
            ####
            #@*#
            ####
            """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int sokoban(String... options) throws IOException {
        String file = Files.writeString(folder.resolve("levels.xsb"), LEVELS).toString();
        String[] args =
                Stream.concat(Stream.of("sokoban", file), Stream.of(options)).toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    private String lastLine() {
        return out.toString().lines().reduce((before, last) -> last).orElseThrow();
    }

    @Test
    void printsTheMovesLastAndDrawsThem() throws IOException {
        Path svg = folder.resolve("level.svg");

        assertThat(sokoban("--optimal", "--svg", svg.toString())).isEqualTo(Main.DONE);
        assertThat(lastLine()).isIn("LrR", "RlL");
        assertThat(svg).content().contains("<animate");
        assertThat(sokoban("--level", "3")).isEqualTo(Main.DONE);
        assertThat(lastLine()).isEmpty();
    }

    @Test
    void aLevelWithoutASolutionHasNoMoves() throws IOException {
        assertThat(sokoban("--level", "2")).isEqualTo(Main.NO_PLAN);
        assertThat(lastLine()).startsWith("unreachable");
    }

    @Test
    void badOptionsAreRefused() throws IOException {
        assertThat(sokoban("--level", "4")).isEqualTo(Main.BAD_INPUT);
        assertThat(sokoban("--timeout", "-1")).isEqualTo(Main.BAD_INPUT);
        assertThat(sokoban("--svg", folder.resolve("levels.xsb").toString())).isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString()).contains("has no level 4", "--timeout must be", "would replace the levels");
    }
}
