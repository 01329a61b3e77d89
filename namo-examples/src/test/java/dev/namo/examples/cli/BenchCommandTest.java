package dev.namo.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Objective;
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
import java.util.stream.IntStream;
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

    /** Counts metres alone, and dearly. */
    public static final class Hurried implements Objective {
        @Override
        public double metre() {
            return 1000;
        }

        @Override
        public double work() {
            return 0;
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
        assertThat(err.toString()).hasLineCount(18).contains("[18/18] lplan on rearrange:1#5");
        assertThat(out.toString())
                .containsPattern("corridor.json +best-first +solved +[0-9.]+ +[0-9]+ +1 +1 ")
                .containsPattern("planner +solved +refused +% solved +median ms")
                .containsPattern("auto +6 +0 +100 \\[61, 100] ")
                .containsPattern("lplan +2 +4 ")
                .contains("over the 0 of 6 scenes");
        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .hasSize(19)
                .startsWith("scene,planner,status,millis,expansions,objects,manipulations,work,walked,reason,"
                        + "seed,cost,cpu_millis,stage,improvements,run,runs,sweep")
                .anyMatch(row -> row.startsWith("rooms:2#4,lplan,refused,,,,,,,\"lplan brings objects"));
        assertThat(folder.resolve("plot.svg")).content().contains("Solved, of 6", ">best-first<", ">seconds<");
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
        assertThat(out.toString()).containsPattern("auto +1 +1 +0 +0 +50 \\[9, 91] +[0-9.]+ +[0-9.]+ +1.00 ");
        assertThat(folder.resolve("runs.csv")).content().contains(",'=ghost,invalid,", "deep, \"\"by far\"\"\",");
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

    /** The rows of a file without their times. */
    private List<List<String>> untimed(String file) throws IOException {
        return BenchCsv.read(folder.resolve(file)).stream()
                .map(run -> run.with(BenchColumn.MILLIS, "")
                        .with(BenchColumn.CPU_MILLIS, "")
                        .row())
                .toList();
    }

    @Test
    void shardsMergeIntoTheRowsOfOneRun() throws IOException {
        String sweep = "bench ~scenes --seeds 1-3 --turn --planner auto,lplan --timeout 600";
        assertThat(run(sweep + " --csv ~whole.csv")).isZero();
        assertThat(run(sweep + " --shard 1/2 --jobs 2 --csv ~1.csv")).isZero();
        assertThat(run(sweep + " --shard 2/2 --csv ~2.csv")).isZero();
        assertThat(run("bench --merge ~2.csv ~1.csv --csv ~merged.csv")).isZero();
        assertThat(untimed("merged.csv")).hasSize(6).isEqualTo(untimed("whole.csv"));

        assertThat(run("bench --merge ~1.csv")).isEqualTo(2);
        assertThat(err.toString()).contains("lack 2 of the sweep's 6 runs");
        assertThat(run(sweep + " --expansions 1 --shard 2/2 --csv ~2.csv")).isZero();
        assertThat(run("bench --merge ~1.csv ~2.csv")).isEqualTo(2);
        assertThat(err.toString()).contains("of another sweep");
    }

    @Test
    void aSweepThatWasCutOffInARowResumes() throws IOException {
        String sweep = "bench ~scenes --seeds 1-3 --timeout 600 --resume --csv ~runs.csv";
        assertThat(run(sweep)).isZero();
        List<List<String>> whole = untimed("runs.csv");
        String text = Files.readString(folder.resolve("runs.csv"));
        Files.writeString(folder.resolve("runs.csv"), text.substring(0, text.length() - 9));

        assertThat(run(sweep)).isZero();
        assertThat(err.toString()).hasLineCount(4).contains("[1/1]");
        assertThat(untimed("runs.csv")).isEqualTo(whole);
        assertThat(run(sweep + " --turn")).isEqualTo(2);
    }

    @Test
    void takesTeamsSokobanAndPushWorld() throws IOException {
        Path kinds = Files.createDirectories(folder.resolve("kinds"));
        Files.writeString(kinds.resolve("a.xsb"), "#####\n#@$.#\n#####\n\n######\n#@$ .#\n######\n");
        Files.writeString(kinds.resolve("b.pwp"), "A M1 . . G1\n");
        Files.writeString(kinds.resolve("c.map"), "type octile\nheight 2\nwidth 3\nmap\n...\n...\n");
        Files.writeString(kinds.resolve("c.scen"), "0 c.map 3 2 0 0 2 0 2\n0 c.map 3 2 0 1 2 1 2\n");

        assertThat(run("bench ~kinds --agents 2 --timeout 600 --csv ~runs.csv")).isZero();
        List<BenchRun> runs = BenchCsv.read(folder.resolve("runs.csv"));
        assertThat(runs).hasSize(4).allMatch(BenchRun::isSolved);
        assertThat(runs.get(1).number(BenchColumn.COST))
                .isEqualTo(2 * runs.get(0).number(BenchColumn.COST));
        assertThat(runs.get(2).number(BenchColumn.COST)).isEqualTo(3);
        assertThat(runs.get(3).number(BenchColumn.WALKED)).isEqualTo(4);
    }

    @Test
    void keepsAgentsToFourDirectionsOnRequest() throws IOException {
        Files.writeString(folder.resolve("open.map"), "type octile\nheight 2\nwidth 2\nmap\n..\n..\n");
        Files.writeString(folder.resolve("open.scen"), "0 open.map 2 2 0 0 1 1 1.414\n");

        assertThat(run("bench ~open.scen --agents 1 --timeout 600 --csv ~eight.csv"))
                .isZero();
        assertThat(run("bench ~open.scen --agents 1 --no-diagonals --timeout 600 --csv ~four.csv"))
                .isZero();
        assertThat(BenchCsv.read(folder.resolve("eight.csv")).get(0).text(BenchColumn.WALKED))
                .isEqualTo("1.414");
        assertThat(BenchCsv.read(folder.resolve("four.csv")).get(0).text(BenchColumn.WALKED))
                .isEqualTo("2.000");
        assertThat(run("plan ~open.scen --agents 1 --no-diagonals")).isZero();
        assertThat(out.toString()).contains("the robots' times sum to 2.0 s");
    }

    @Test
    void anOptionOrASceneNamesAProvidedObjective() throws IOException {
        Files.writeString(folder.resolve("META-INF/services/" + Objective.class.getName()), Hurried.class.getName());
        Files.writeString(
                folder.resolve("named.json"),
                CORRIDOR.replace(
                        "\"goal\"", "\"objective\": \"Hurried\", \"placementCost\": \"clear-of-passages\", \"goal\""));

        assertThat(run("convert ~named.json --out ~again.json")).isZero();
        assertThat(folder.resolve("again.json")).content().contains("Hurried", "clear-of-passages");
        assertThat(run("bench ~scenes --objective Hurried --anytime --timeout 600 --csv ~runs.csv --svg ~plot.svg"))
                .isZero();
        BenchRun run = BenchCsv.read(folder.resolve("runs.csv")).get(0);
        assertThat(run.number(BenchColumn.COST)).isBetween(3900.0, 9000.0);
        assertThat(run.improvements()).hasSizeGreaterThan(1);
        assertThat(folder.resolve("plot.svg")).content().contains("Mean cost over the best known");
    }

    @Test
    void intervalsAgreeWithTheTextbook() {
        assertThat(Interval.ofShare(19, 20).format(1)).isEqualTo("95.0 [76.4, 99.1]");
        // The mean of 0 to 99 has a standard error of 2.89.
        Interval mean = Interval.ofMean(IntStream.range(0, 100).asDoubleStream().toArray());
        assertThat(mean.low()).isCloseTo(49.5 - 1.96 * 2.89, within(0.5));
        assertThat(mean.high()).isCloseTo(49.5 + 1.96 * 2.89, within(0.5));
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
            bench ~scenes --shard 3/2                     | K from 1 to N
            bench ~scenes --jobs 0                        | at least 1
            bench ~scenes --resume                        | needs --csv
            bench ~scenes --actions fly                   | there is no ActionSpace "fly"
            bench ~scenes/notes.txt --merge               | does not begin with the columns
            bench ~a.csv --merge --turn                   | does not go with --turn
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
