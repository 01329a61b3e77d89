package dev.namo.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Status;
import dev.namo.io.PlanFile;
import dev.namo.io.SceneFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    private static final String ROOM = """
            {"namo": 1, "bounds": [0, 0, 6, 2], "robot": {"radius": 0.3, "start": [1, 1]}, "goal": [5, 1],
             "fixed": [{"id": "pillar", "box": [2.8, 0, 3.2, 1.1]}]}
            """;

    @TempDir
    Path folder;

    private record Result(int status, String out, String err) {}

    @BeforeEach
    void writeScene() throws IOException {
        Files.writeString(folder.resolve("room.json"), ROOM);
    }

    /** Words that name a JSON or SVG file name it in the test's folder. */
    private Result run(String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Arrays.stream(line.split(" "))
                .map(word ->
                        word.matches(".*\\.(json|svg)") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Result(status, out.toString(), err.toString());
    }

    @Test
    void plansDrawsAndChecksTheOffice() throws IOException {
        Files.copy(Path.of("../scenes/office.json"), folder.resolve("office.json"));
        Result planned = run("plan office.json --out plan.json --svg plan.svg --timeout 600");
        assertThat(planned.err()).isEmpty();
        assertThat(planned.status()).isZero();
        assertThat(planned.out()).containsPattern("^solved: [23] objects moved");
        assertThat(folder.resolve("plan.svg")).content().contains("animateTransform");

        Result checked = run("check office.json plan.json");
        assertThat(checked.status()).isZero();
        assertThat(checked.out()).startsWith("valid: ");
    }

    @Test
    void showsTheSearchAndItsKeyholesOnRequest() throws IOException {
        Files.copy(Path.of("../scenes/office.json"), folder.resolve("office.json"));
        Result result = run("plan office.json --svg plan.svg --keyholes --trace --timeout 600");
        assertThat(result.status()).isZero();
        assertThat(result.err()).contains("KeyholeOpened[depth=0", "PlanFound");
        assertThat(folder.resolve("plan.svg")).content().contains(">accessible<", ">keyholes<", ">relaxed path<");

        assertThat(run("plan room.json --svg room.svg --keyholes --timeout 0").err())
                .startsWith("warning: the picture has no keyholes");
    }

    @Test
    void writesItsFilesWithoutAPlanToo() throws IOException {
        Result result = run("plan room.json --timeout 0 --out plan.json --svg room.svg");
        assertThat(result.status()).isEqualTo(1);
        assertThat(PlanFile.read(folder.resolve("plan.json")).status()).isEqualTo(Status.TIMEOUT);
        assertThat(folder.resolve("room.svg")).content().startsWith("<svg").doesNotContain("animate");

        Result checked = run("check room.json plan.json");
        assertThat(checked.status()).isEqualTo(1);
        assertThat(checked.out()).startsWith("no plan: timeout");
    }

    @Test
    void improveGoesOnAfterTheFirstPlan() throws IOException {
        Files.copy(Path.of("../scenes/office.json"), folder.resolve("office.json"));
        String bench = "bench office.json --timeout Infinity --expansions 60000";
        assertThat(expansionsOf(run(bench + " --improve"))).isGreaterThan(expansionsOf(run(bench)));
    }

    private static long expansionsOf(Result bench) {
        Matcher row = Pattern.compile("auto +solved +[0-9.]+ +([0-9]+)").matcher(bench.out());
        assertThat(row.find()).as(bench.out()).isTrue();
        return Long.parseLong(row.group(1));
    }

    @Test
    void repeatReportsTheMedianOfTheLaterHalf() {
        assertThat(run("plan room.json --repeat 3 --seed -7").out()).contains("median of the last 2 of 3 runs");
        assertThat(Times.laterMedian(seconds(90, 80, 9, 1, 2))).hasSeconds(2);
        assertThat(Times.laterMedian(seconds(90, 80, 4, 2))).hasSeconds(3);
        assertThat(Times.laterMedian(seconds(90))).hasSeconds(90);
    }

    private static List<Duration> seconds(Integer... each) {
        return Stream.of(each).map(Duration::ofSeconds).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"robot": [[1, 1, 0], [5, 1, 0]]}                                       | pillar
            {"robot": [[1, 1, 0]], "moved": [{"id": "ghost", "path": [[0, 0, 0]]}]} | ghost
            """)
    void checkSaysWhyAPlanIsInvalid(String step, String culprit) throws IOException {
        Files.writeString(
                folder.resolve("plan.json"), "{\"namo\": 1, \"status\": \"solved\", \"steps\": [" + step + "]}");
        Result result = run("check room.json plan.json");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).startsWith("invalid: ").contains(culprit).hasLineCount(1);
    }

    @Test
    void convertsADrawingAndWarnsOnStandardError() throws IOException {
        Files.writeString(folder.resolve("drawn.svg"), """
                <svg viewBox="0 0 300 200"><circle id="r" cx="50" cy="50" r="20"/><circle id="g" cx="250" r="5"/>
                <namo_config cell_size_cm="5"><agent agent_id="r"><goal goal_id="g"/><goal/></agent></namo_config>
                <rect id="box" type="movable" x="100" width="50" height="50"/></svg>
                """);
        Result result = run("convert drawn.svg --out new/scene.json");
        assertThat(result.status()).isZero();
        assertThat(result.err()).startsWith("warning: ").contains("has 2 goals");
        assertThat(SceneFile.read(folder.resolve("new/scene.json")).world())
                .isEqualTo(SceneFile.read(folder.resolve("drawn.svg")).world());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan gone.json                       | gone.json: cannot be read
            plan room.json --planner best        | auto
            plan room.json --timeout NaN         | --timeout must be zero or more
            plan room.json --memory 0            | --memory must be more than zero
            plan room.json --repeat 0            | --repeat must be at least 1
            plan room.json --improve --planner random-tree | random-tree cannot improve
            bench room.json --improve --planner auto,lplan | lplan cannot improve
            plan room.json --keyholes            | needs --svg
            plan room.json --timeot 3            | did you mean --timeout
            plan room.json --out room.json       | would replace the scene
            plan room.json --out room.json/a.json | cannot be written
            plan                                 | SCENE
            check room.json room.json            | is a scene, not a plan
            convert room.json                    | --out
            convert room.json --out room.svg     | writes JSON
            solve room.json                      | solve
            """)
    void badInputGetsOneLineAndStatusTwo(String line, String message) {
        Result result = run(line);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("error: ").contains(message).hasLineCount(1);
        assertThat(folder.resolve("room.json")).hasContent(ROOM);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan a.json --trace", "explore a.json", "check a.json plan.json", "plan team.json"})
    void controlCharactersInAnIdAreSpeltOut(String line) throws IOException {
        String id = "a\\u001b[2J\\u000a\\u009b\\u202eb";
        String floor = """
                {"namo": 1, "bounds": [0, 0, 6, 2], "movable": [{"id": "%s", "box": [2.8, 0.3, 3.2, 1.7]}],
                """.formatted(id);
        String robot = "\"radius\": 0.3, \"start\": [1, 1]";
        Files.writeString(folder.resolve("a.json"), floor + "\"robot\": {" + robot + "}, \"goal\": [5, 1]}");
        Files.writeString(
                folder.resolve("team.json"), floor + "\"robots\": [{\"id\": \"r\", " + robot + ", \"goal\": [5, 1]}]}");
        Files.writeString(folder.resolve("plan.json"), """
                {"namo": 1, "status": "solved", "steps": [{"robot": [[1, 1, 0], [5, 1, 0]]}]}""");

        Result result = run(line);

        assertThat(result.out()).contains(id);
        assertThat((result.out() + result.err()).lines()).allMatch(text -> text.matches("[ -~]*"));
    }

    @Test
    void helpListsThePlanners() {
        Result result = run("plan --help");
        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("--planner", "One of auto");
    }

    @Test
    void timesAPlanThatStillChecks() {
        assertThat(run("plan room.json --timed --out timed.json").out()).contains("timed: ");
        assertThat(folder.resolve("timed.json")).content().contains("\"times\"");
        assertThat(run("check room.json timed.json").out()).startsWith("valid: ");
    }

    @Test
    void simulatesAndDrawsWhatHappened() {
        Result result = run("simulate room.json --svg run.svg");
        assertThat(result.status()).isZero();
        assertThat(result.out()).startsWith("arrived: ").contains("touched by nothing");
        assertThat(folder.resolve("run.svg")).content().contains(">planned<");
        assertThat(run("simulate room.json --duration 1").status()).isEqualTo(1);
        assertThat(run("simulate room.json --noise -1").err()).contains("--noise must be");
    }
}
