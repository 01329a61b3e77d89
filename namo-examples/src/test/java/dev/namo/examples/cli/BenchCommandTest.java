package dev.namo.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
    private static final String CORRIDOR = """
            {"namo": 1, "bounds": [0, 0, 6, 2], "robot": {"radius": 0.3, "start": [1, 1]}, "goal": [5, 1],
             "movable": [{"id": "bench", "box": [2.8, 0.2, 3.2, 1.8]}]}
            """;

    private final ClassLoader usual = Thread.currentThread().getContextClassLoader();
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    /** Walks through everything. */
    public static final class Ghost implements Planner {
        @Override
        public Outcome plan(Problem problem, Budget budget) {
            Step walk = Step.walk(List.of(problem.start(), Pose.of(5, 1)));
            return new Outcome.Solved(
                    Plan.of(problem.world(), problem.start(), List.of(walk)),
                    budget.start().stats());
        }

        @Override
        public String name() {
            return "=ghost";
        }
    }

    /** Never gets to an answer. */
    public static final class Bottomless implements Planner {
        @Override
        public Outcome plan(Problem problem, Budget budget) {
            throw new StackOverflowError("too deep, \"by far\"");
        }

        @Override
        public String name() {
            return "bottomless";
        }
    }

    @BeforeEach
    void writeASceneAndProvidePlanners() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("scenes/a")).resolve("corridor.json"), CORRIDOR);
        Files.writeString(folder.resolve("scenes/notes.txt"), "no scene");
        Files.write(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(Planner.class.getName()),
                List.of(Ghost.class.getName(), Bottomless.class.getName()));
        Thread.currentThread()
                .setContextClassLoader(
                        new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual));
    }

    @AfterEach
    void restoreTheClassPath() {
        Thread.currentThread().setContextClassLoader(usual);
    }

    /** A word that starts with a tilde is a path in the test's folder. */
    private int run(String line) {
        String[] args = Stream.of(line.split(" "))
                .map(word ->
                        word.startsWith("~") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    @Test
    void comparesPlannersOnFoldersAndSeeds() throws IOException {
        int status = run("bench ~scenes --generate rooms:2 --generate rearrange:1 --seeds 4-5 --timeout 600"
                + " --planner auto,best-first --planner lplan --repeat 2 --csv ~runs.csv --svg ~plot.svg");

        assertThat(status).isZero();
        assertThat(err.toString()).hasLineCount(15).contains("[15/15] lplan on rearrange:1#5");
        assertThat(out.toString())
                .containsPattern("corridor.json +best-first +solved +[0-9.]+ +[0-9]+ +1 +1 ")
                .containsPattern("planner +solved +refused +median ms")
                .containsPattern("auto +5 +0 ")
                .containsPattern("lplan +2 +3 ")
                .contains("over the 0 of 5 scenes");
        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .hasSize(16)
                .startsWith("scene,planner,status,millis,expansions,objects,manipulations,work,walked,reason")
                .anyMatch(row -> row.startsWith("rooms:2#4,lplan,refused,,,,,,,\"lplan brings objects"));
        assertThat(folder.resolve("plot.svg")).content().contains("Solved, of 5", ">best-first<", ">seconds<");
    }

    @Test
    void survivesAnInvalidPlanACrashAndABadScene() throws IOException {
        Files.writeString(folder.resolve("scenes/0.json"), "{\"namo\": 1");

        assertThat(run("bench ~scenes --planner =ghost,bottomless,auto --timeout 600 --csv ~runs.csv"))
                .isEqualTo(1);
        assertThat(err.toString().lines().filter(line -> line.startsWith("error: ")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("0.json"),
                        line -> assertThat(line).contains("=ghost", "invalid", "bench"),
                        line -> assertThat(line).contains("bottomless", "crashed", "too deep"));
        assertThat(out.toString()).containsPattern("auto +1 +1 +0 +0 +[0-9.]+ +1.00 ");
        assertThat(folder.resolve("runs.csv")).content().contains(",'=ghost,invalid,", "deep, \"\"by far\"\"\"\n");
    }

    @Test
    void aBadSceneIsStatusTwoAndAnUnsolvedOneIsNoFault() throws IOException {
        assertThat(run("bench ~scenes --expansions 1 --svg ~none.svg")).isZero();
        assertThat(out.toString()).containsPattern("auto +timeout");
        assertThat(run("bench ~scenes/notes.txt --svg ~none.svg")).isEqualTo(2);
        assertThat(folder.resolve("none.svg")).content().doesNotContain("NaN");
    }

    @Test
    void planValidatesAPlannerFromTheClassPathToo() {
        assertThat(run("plan ~scenes/a/corridor.json --planner =ghost --out ~plan.json"))
                .isEqualTo(1);
        assertThat(out.toString()).startsWith("invalid: ");
        assertThat(folder.resolve("plan.json")).doesNotExist();
    }

    @Test
    void aTerminalsProgressIsWrittenOver() {
        ProgressLine progress = new ProgressLine(new PrintWriter(err), true, 2);
        progress.begin("long");
        progress.begin("b");
        progress.clear();

        assertThat(err).hasToString("[1/2] long\r          \r[2/2] b\r       \r");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bench                                         | needs a scene, a folder or --generate
            bench ~gone                                   | no such file or folder
            bench ~META-INF                               | has no scene
            bench ~scenes --planner auto,best             | there is no planner "best"
            bench ~scenes --seeds 1-3                     | need --generate
            bench ~scenes --expansions -1                 | must not be negative
            bench ~scenes --csv ~scenes/a/corridor.json   | would replace the scene
            bench --generate caves                        | rooms, boxes or rearrange
            bench --generate rooms:0                      | from 1 to 100
            bench --generate boxes --seeds 9-1            | rising range
            """)
    void badUsageIsRefusedBeforeAnythingRuns(String line, String message) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).startsWith("error: ").contains(message).hasLineCount(1);
    }
}
