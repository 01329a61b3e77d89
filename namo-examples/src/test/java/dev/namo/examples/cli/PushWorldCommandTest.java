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

class PushWorldCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int pushworld(String puzzle, String... options) throws IOException {
        String file = Files.writeString(folder.resolve("a.pwp"), puzzle).toString();
        String[] args =
                Stream.concat(Stream.of("pushworld", file), Stream.of(options)).toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    @Test
    void printsTheMovesLastAndDrawsThem() throws IOException {
        Path svg = folder.resolve("a.svg");

        assertThat(pushworld("A . . .\n. M2 M1+AW G1\n", "--svg", svg.toString()))
                .isEqualTo(Main.DONE);
        assertThat(out.toString().lines()).last().isEqualTo("DR");
        assertThat(svg).content().contains("<animateTransform", "target of M1");
    }

    @Test
    void aPuzzleWithoutASolutionIsDrawnStill() throws IOException {
        Path svg = folder.resolve("a.svg");

        assertThat(pushworld("M1 A G1\n", "--svg", svg.toString())).isEqualTo(Main.NO_PLAN);
        assertThat(out.toString()).startsWith("unreachable");
        assertThat(svg).content().contains("agent").doesNotContain("<animate");
    }

    @Test
    void badInputIsRefused() throws IOException {
        assertThat(pushworld("A X1 G1\n")).isEqualTo(Main.BAD_INPUT);
        assertThat(pushworld("A M1 G1\n", "--svg", folder.resolve("a.pwp").toString()))
                .isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString()).contains("a.pwp:1: cell 2 has \"X1\"", "would replace the puzzle");
    }
}
