package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A few seeds of the chase, in Box2D. */
class ChaseBenchmarkTest {
    private final StringWriter output = new StringWriter();

    @TempDir
    private Path folder;

    private int run(String scene, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("room.json"), scene);
        List<String> args = new ArrayList<>(List.of("--cold", file.toString()));
        args.addAll(List.of(options));
        return ChaseBenchmark.commandLine()
                .setOut(new PrintWriter(output, true))
                .setErr(new PrintWriter(output, true))
                .execute(args.toArray(String[]::new));
    }

    @ParameterizedTest
    @EnumSource
    void allArriveInEveryHouse(ChaseHouse house) {
        for (int count : List.of(1, 10, 50)) {
            ChaseRun run = ChaseRun.of(house.generate(count), count, count, CrowdChasers::new);

            assertThat(run.arrivals).hasSize(count).allMatch(seconds -> seconds < 25);
        }
    }

    @Test
    void keepsUpWithTheBaselineOnPlainCratesAndMakesLittleGarbage() {
        ChaseRow row = new ChaseRow("crates", 10);
        for (int seed = 0; seed < 3; seed++) {
            ChaseLevel level = ChaseHouse.CRATES.generate(seed);
            ChaseRun baseline = ChaseRun.of(level, 10, seed, ShovingChasers::new);
            assertThat(baseline.arrivals).hasSize(10);
            row.add(ChaseRun.of(level, 10, seed, CrowdChasers::new), baseline);
        }

        assertThat(row.bringsFewer()).isFalse();
        assertThat(row.timeRatio()).isLessThan(1.1);
        assertThat(row.garbage()).isLessThan(5000);
    }

    @Test
    void chasesASceneWithRoomForOnlyAFewAtItsStart() throws IOException {
        int status = run("""
                {"namo": 1, "bounds": [0, 0, 6, 1.5], "robot": {"radius": 0.3, "start": [0.5, 0.7]}, "goal": [5.5, 0.7],
                 "movable": [{"id": "desk", "polygon": [[2, 0.1], [3, 0.1], [3, 0.4], [2.3, 0.4], [2.3, 1], [2, 1]]}]}
                """, "--seeds", "1", "--chasers", "12", "--svg", folder.toString());

        assertThat(status).isZero();
        assertThat(output.toString()).contains("| room | 12 | 100.0% |");
        assertThat(folder.resolve("room-12-crowd.svg")).content().contains("chasers");
    }

    @Test
    void aRowTellsWhenTheCrowdBringsFewer() {
        ChaseLevel level = ChaseHouse.CRATES.generate(0);
        ChaseRow row = new ChaseRow("crates", 2);

        row.add(ChaseRun.of(level, 1, 0, CrowdChasers::new), ChaseRun.of(level, 2, 0, ShovingChasers::new));

        assertThat(row.bringsFewer()).isTrue();
        assertThat(row.shareArrived()).isEqualTo(0.5);
    }

    @Test
    void namesASceneThatHasNoGoal() throws IOException {
        int status = run("""
                {"namo": 1, "bounds": [0, 0, 6, 3], "robot": {"radius": 0.3, "start": [1, 1]},
                 "movable": [{"id": "box", "box": [2, 1, 3, 2], "target": [4, 1.5]}]}
                """);

        assertThat(status).isEqualTo(2);
        assertThat(output.toString()).contains("room.json: a chase needs a scene whose robot has a goal");
    }
}
