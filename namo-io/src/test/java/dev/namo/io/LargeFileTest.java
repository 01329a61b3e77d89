package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files at the limit of 100,000 bodies are read whole. */
class LargeFileTest {
    private static final int COUNT = 100_000;

    @TempDir
    Path folder;

    private static String each(String format) {
        return IntStream.range(0, COUNT)
                .mapToObj(i ->
                        format.replace("N", "" + i).replace("X", "" + i % 400).replace("Y", "" + i / 400))
                .collect(Collectors.joining());
    }

    @Test
    void everyMovableHasATarget() throws IOException {
        String text =
                "{'namo': 1, 'bounds': [0, 0, 500, 500], 'robot': {'radius': 1, 'start': [450, 450]}, 'movable': ["
                        + each("{'id': 'N', 'box': [X, Y, X.5, Y.5], 'target': [Y, X]},") + "]}";
        assertThat(SceneFile.read(Files.writeString(folder.resolve("a.json"), text.replace('\'', '"')))
                        .targets())
                .hasSize(COUNT);
    }

    @Test
    void oneGroupHoldsEveryRectangle() throws IOException {
        String text = Samples.drawing("<g type='wall'>" + each("<rect x='X' y='Y' width='.5' height='.5'/>") + "</g>");
        assertThat(SceneFile.read(Files.writeString(folder.resolve("a.svg"), text))
                        .world()
                        .fixed()
                        .obstacles())
                .hasSize(COUNT);
    }
}
