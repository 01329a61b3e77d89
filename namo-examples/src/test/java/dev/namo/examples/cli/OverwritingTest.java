package dev.namo.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverwritingTest {
    private static final Map<String, String> FILES = Map.of(
            "a.json",
            "{\"namo\": 1, \"map\": \"a.yaml\", \"robot\": {\"radius\": 0.3, \"start\": [1, 1]}, \"goal\": [3, 1]}",
            "a.yaml",
            "{image: a.pgm, resolution: 2, origin: [0, 0, 0], negate: 0, free_thresh: 0.1, occupied_thresh: 0.6}",
            "a.pgm",
            "P2 2 1 1 1 1");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plan a.json --svg a.pgm", "plan a.json --out a.yaml", "plan a.json --out link.pgm",
                        "convert a.json --out a.json",
                "convert a.json --out a.yaml", "explore a.json --svg a.pgm", "walk a.json --csv a.pgm",
                        "bench a.json --csv a.yaml"
            })
    void noCommandReplacesAFileThatItRead(String line, @TempDir Path folder) throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        Files.createLink(folder.resolve("link.pgm"), folder.resolve("a.pgm"));
        String[] args = Stream.of(line.split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        StringWriter printed = new StringWriter();

        assertThat(Main.run(new PrintWriter(printed), new PrintWriter(printed), args))
                .isEqualTo(2);
        assertThat(printed.toString())
                .startsWith("error: the output would replace")
                .hasLineCount(1);
        FILES.forEach((name, text) -> assertThat(folder.resolve(name)).hasContent(text));
    }
}
