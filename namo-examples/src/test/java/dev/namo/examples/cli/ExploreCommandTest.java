package dev.namo.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.io.PlanFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExploreCommandTest {
    private static final String DOOR = """
            {"namo": 1, "bounds": [0, 0, 8, 3], "robot": {"radius": 0.3, "start": [1, 1.5]}, "goal": [7, 1.5],
             "fixed": [{"box": [3.9, 0, 4.1, 1]}, {"box": [3.9, 2, 4.1, 3]}],
             "movable": [{"id": "crate", "box": [3.6, 1.1, 4.4, 1.9], "stuck": STUCK}]}
            """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int explore(boolean stuck, String... options) throws IOException {
        Path scene = Files.writeString(folder.resolve("door.json"), DOOR.replace("STUCK", String.valueOf(stuck)));
        String[] args = Stream.concat(Stream.of("explore", scene.toString()), Stream.of(options))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void writesAValidTraceAndItsPicture() throws IOException {
        assertThat(explore(false, "--planner", "baseline", "--out", file("plan.json"), "--svg", file("trip.svg")))
                .isZero();
        assertThat(out.toString()).startsWith("solved: 1 object moved");
        assertThat(folder.resolve("trip.svg")).content().contains(">unseen<", "attributeName=\"opacity\"");
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), "check", file("door.json"), file("plan.json")))
                .isZero();
    }

    @Test
    void writesWhatTheRobotDidBeforeItGaveUp() throws IOException {
        assertThat(explore(true, "--out", file("plan.json"))).isEqualTo(Main.NO_PLAN);
        PlanFile written = PlanFile.read(folder.resolve("plan.json"));
        assertThat(written.status()).isEqualTo(Status.UNREACHABLE);
        assertThat(written.reason()).contains("crate");
        assertThat(written.steps()).isNotEmpty().allMatch(Step::isWalk);
    }

    @Test
    void refusesATaskEvenWhereItLeavesOutAZone() throws IOException {
        String keys = "\"namo\": 1, \"keepClear\": [{\"box\": [0, 0, 1, 1]}], \"via\": [[1, 1]]";
        Files.writeString(
                folder.resolve("via.json"), DOOR.replace("STUCK", "false").replace("\"namo\": 1", keys));

        assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), "explore", file("via.json")))
                .isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString())
                .startsWith("error:")
                .doesNotContain("warning")
                .containsAnyOf("via", "keepClear");
    }

    @Test
    void namesTheOptionThatIsWrong() throws IOException {
        for (String option : List.of("--planner", "--range", "--fov", "--timeout")) {
            assertThat(explore(false, option, "-1")).isEqualTo(Main.BAD_INPUT);
            assertThat(err.toString()).contains("error: " + option + " must be");
        }
        assertThat(explore(false, "--out", file("door.json"))).isEqualTo(Main.BAD_INPUT);
    }
}
