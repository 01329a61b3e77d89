package dev.namo.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WalkCommandTest {
    private static final String CORRIDOR = """
            {"namo": 1, "bounds": [0, 0, 4.5, 1], "robot": {"radius": %s, "start": [0.6, 0.5]}, "goal": [1.4, 0.5],
             "movable": [{"id": "cart", "box": [1.2, 0.2, 1.7, 0.8], %s}]}
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** Options that are not flags name files in the test's folder. */
    private int walk(double radius, String cart, String... options) throws IOException {
        Files.writeString(folder.resolve("scene.json"), CORRIDOR.formatted(radius, cart));
        Stream<String> rest = Stream.concat(Stream.of("scene.json"), Stream.of(options))
                .map(word -> word.startsWith("--") ? word : folder.resolve(word).toString());
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of("walk"), rest).toArray(String[]::new));
    }

    @Test
    void writesTheTableAndThePicture() throws IOException {
        assertThat(walk(0.2, "\"mass\": 30", "--csv", "walk.csv", "--svg", "walk.svg"))
                .isZero();
        assertThat(out.toString()).contains("move cart", "mm inside the support");
        assertThat(err.toString()).startsWith("warning: the scene's robot").hasLineCount(1);
        List<String> lines = Files.readAllLines(folder.resolve("walk.csv"));
        assertThat(lines.get(0))
                .isEqualTo("t,mass,com_x,com_y,com_z,hand_z,force_x,force_y,"
                        + "left_x,left_y,left_z,left_yaw,right_x,right_y,right_z,right_yaw");
        assertThat(lines.get(1)).isEqualTo("0,55,0.6,0.5,0.814,0.85,0,0,0.6,0.59,0,0,0.6,0.41,0,0");
        assertThat(lines.get(2)).startsWith("0.005,");
        assertThat(lines.stream()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",")[6]))
                        .max()
                        .orElseThrow())
                .isGreaterThan(15);
        assertThat(folder.resolve("walk.svg")).content().contains("left foot", "centre of mass", "ZMP", "seconds");
    }

    @Test
    void writesNothingWithoutAPlanOrABalancedWalk() throws IOException {
        assertThat(walk(0.3, "\"stuck\": true", "--csv", "walk.csv")).isEqualTo(1);
        assertThat(walk(0.3, "\"mass\": 100000", "--csv", "walk.csv")).isEqualTo(1);
        assertThat(out.toString()).contains("refused: step 1 cannot be walked: at ");
        assertThat(folder.resolve("walk.csv")).doesNotExist();
    }

    @Test
    void refusesBadOptions() throws IOException {
        assertThat(walk(0.3, "\"mass\": 1")).isEqualTo(2);
        assertThat(walk(0.3, "\"mass\": 1", "--csv", "scene.json")).isEqualTo(2);
        assertThat(walk(0.3, "\"mass\": 1", "--csv", "a", "--svg", "a")).isEqualTo(2);
        assertThat(err.toString())
                .contains("--csv", "would replace the scene", "both name")
                .hasLineCount(3);
    }
}
