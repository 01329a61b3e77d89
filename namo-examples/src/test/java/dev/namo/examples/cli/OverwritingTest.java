package dev.namo.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverwritingTest {
    private static final Map<String, String> FILES = Map.of(
            "a.json",
            "{\"namo\": 1, \"map\": \"a.yaml\", \"robot\": {\"radius\": 0.3, \"start\": [1, 1]}, \"goal\": [3, 1]}",
            "a.yaml",
            "{image: a.pgm, resolution: 2, origin: [0, 0, 0], negate: 0, free_thresh: 0.1, occupied_thresh: 0.6}",
            "a.pgm",
            "P2 2 1 1 1 1");

    private final StringWriter printed = new StringWriter();

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    /** A word with a dot is a path in the test's folder. */
    private int run(String line) {
        String[] args = Stream.of(line.split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        return Main.run(new PrintWriter(printed), new PrintWriter(printed), args);
    }

    private void assertRefused(String line) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(printed.toString())
                .startsWith("error: the output would replace")
                .hasLineCount(1);
        FILES.forEach((name, text) -> assertThat(folder.resolve(name)).hasContent(text));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            plan a.json --svg a.pgm
            plan a.json --out a.yaml
            plan a.json --out link.pgm
            plan a.json --out new/../link.pgm
            convert a.json --out a.json
            convert a.json --out a.yaml
            explore a.json --svg a.pgm
            walk a.json --csv a.pgm
            bench a.json --csv a.yaml
            """)
    void noCommandReplacesAFileThatItRead(String line) throws IOException {
        Files.createLink(folder.resolve("link.pgm"), folder.resolve("a.pgm"));
        assertRefused(line);
    }

    @ParameterizedTest
    @CsvSource({"goal, gaol, --csv a.yaml", "'3, 1]', '3, 1', --svg a.pgm"})
    void benchKeepsTheFilesOfASceneThatItCannotRead(String good, String bad, String output) throws IOException {
        Files.writeString(folder.resolve("bad.json"), FILES.get("a.json").replace(good, bad));
        assertRefused("bench bad.json " + output);
    }

    @Test
    void benchReplacesItsOwnReportsThoughASceneCannotBeRead() throws IOException {
        Files.writeString(folder.resolve("bad.json"), "{");
        assertThat(run("bench a.json --csv runs.csv --svg plot.svg")).isZero();

        run("bench a.json bad.json --csv runs.csv --svg plot.svg");

        assertThat(folder.resolve("runs.csv")).content().contains("bad-scene");
        assertThat(folder.resolve("plot.svg")).content().contains("Solved, of 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"linked/new/plan.json", "dangling.svg"})
    void twoOutputsMayNotBeOneFileThroughALink(String svg) throws IOException {
        Files.createSymbolicLink(folder.resolve("linked"), Files.createDirectory(folder.resolve("real")));
        Files.createSymbolicLink(folder.resolve("dangling.svg"), Path.of("linked/new/plan.json"));

        assertThat(run("plan a.json --out real/new/plan.json --svg " + svg)).isEqualTo(2);

        assertThat(printed.toString()).contains("--out and --svg both name");
        assertThat(folder.resolve("real")).isEmptyDirectory();
    }

    @Test
    void aDanglingLinkIsWrittenThrough() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), Path.of("runs/1.json"));
        Path mapLink = Files.createSymbolicLink(folder.resolve("latest-map.pgm"), Path.of("other.pgm"));

        assertThat(run("convert a.json --out latest.json")).isZero();

        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("runs/1.json")).content().contains("latest-map-2.yaml");
        assertThat(mapLink).isSymbolicLink();
        assertThat(folder.resolve("other.pgm")).doesNotExist();
    }

    @Test
    void aLinkToItselfIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("loop.json"), Path.of("loop.json"));

        assertThat(run("plan a.json --out loop.json")).isEqualTo(2);

        assertThat(printed.toString()).contains("loop.json: cannot be written");
        assertThat(link).isSymbolicLink();
    }
}
