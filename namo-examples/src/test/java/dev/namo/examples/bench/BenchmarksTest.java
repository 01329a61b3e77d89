package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarksTest {
    private final StringWriter printed = new StringWriter();

    @TempDir
    private Path folder;

    private static double plainLength(World.Builder world) {
        return Scenes.plainPath(Problem.in(world.bounds(0, 0, 6, 6).build())
                        .robot(Robot.disc(0.3))
                        .actions(ActionSpaces.grasp())
                        .resolution(0.1)
                        .from(1.06, 1.06)
                        .to(5.06, 1.06))
                .getAsDouble();
    }

    private int run(String... arguments) {
        PrintWriter writer = new PrintWriter(printed, true);
        return Benchmarks.commandLine().setOut(writer).setErr(writer).execute(arguments);
    }

    @Test
    void thePlainPathGoesThroughFurnitureAndRoundWalls() {
        Shape barrier = Shape.box(2.9, 0, 3.1, 4);

        assertThat(plainLength(World.builder().movable("screen", barrier, 5))).isEqualTo(40);
        assertThat(plainLength(World.builder().fixed(barrier))).isGreaterThan(66);
    }

    @Test
    void aScenarioCountsRowsFromTheTop() throws IOException {
        Files.writeString(folder.resolve("a.map"), "type octile\nheight 2\nwidth 3\nmap\n...\n@..\n");
        Files.writeString(folder.resolve("a.scen"), "version 1\n0\tmaps/a.map\t3\t2\t0\t0\t2\t1\t2.41421\n");

        Scenarios scenarios = Scenarios.named(folder.resolve("a.scen").toString());

        assertThat(scenarios.problems().get(0).start().y()).isEqualTo(1.5);
        assertThat(scenarios.plainPaths().get(0).getAsDouble())
                .isCloseTo(scenarios.trips().get(0).optimum(), within(1e-5));
    }

    @Test
    void noGeneratedTripIsLongerThanGdxAisPath() throws IOException {
        Scenarios scenarios = Scenarios.named(Scenarios.GENERATED);

        assertThat(scenarios.problems()).zipSatisfy(scenarios.trips(), (problem, trip) -> assertThat(
                        QueryBenchmark.plan(problem).length())
                .isLessThanOrEqualTo(trip.optimum() + 1e-5));
    }

    @Test
    void printsARowOfFiguresForEachScene() {
        // Nothing here depends on the times, so another run of JMH on the machine does no harm.
        System.setProperty("jmh.ignoreLock", "true");

        assertThat(run("--only", "query", "--iteration", "0.001", "../scenes/office.json"))
                .isZero();
        assertThat(printed.toString()).containsPattern("\\| office \\| [\\d.]+ \\| [\\d.]+ \\|");
    }

    @Test
    void namesAFolderWithoutScenes() {
        assertThat(run(folder.toString())).isEqualTo(2);
        assertThat(printed.toString()).startsWith(folder + " holds no .json or .scen file");
    }

    @Test
    void refusesATableThatNoFileSuits() {
        assertThat(run("--only", "paths", "../scenes/office.json")).isEqualTo(2);
        assertThat(printed.toString()).startsWith("paths needs a .scen file");
    }

    @Test
    void theLargeMapAsksNoMoreEffortThanTheSmallOne() throws IOException {
        long[] effort = new long[Scenes.MAPS.size()];
        for (int i = 0; i < effort.length; i++) {
            Outcome outcome = Planners.auto().plan(Scenes.named(Scenes.MAPS.get(i)), Budget.ofExpansions(20_000));
            assertThat(outcome.orElseThrow().movedObjects()).containsExactly("crate");
            effort[i] = outcome.stats().expansions();
        }

        assertThat(effort[1]).isLessThan(effort[0] * 3 / 2);
    }

    @Test
    void aPusherCrossesMostClutteredRoomsWithLittleEffort() {
        assertThat(IntStream.range(0, 10).mapToObj(seed -> ClutteredRooms.room("disc-differential-push", seed)))
                .filteredOn(room ->
                        Planners.auto().plan(room, Budget.ofExpansions(50_000)).isSolved())
                .hasSizeGreaterThanOrEqualTo(8);
    }
}
