package dev.namo.examples.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a {@link Trial} for each of some seeds: {@code namo.problems} of them, from {@code namo.seed} on. */
class RandomProblemsTest {
    private static final int USUAL = 250;
    private static final int BETWEEN_REPORTS = 10_000;
    private static final Path FOLDER = Path.of("target", "failed-problems");

    /** A replan whose choice among a goal's ends found no route, and a dragged box that swung back into a wall. */
    @ParameterizedTest
    @ValueSource(longs = {21_831, 64_337})
    void problemsThatOnceWentWrongAreSolved(long seed) {
        List<String> checked = new ArrayList<>();
        new Trial(seed, checked::add).run();

        assertThat(checked).containsAnyOf("replan solved", "plans timed");
    }

    @Test
    void noAcceptedProblemThrowsAndEveryPlanIsValidUnrefutedAndTimed() throws IOException {
        long first = Long.getLong("namo.seed", 0);
        long problems = Long.getLong("namo.problems", USUAL);
        Map<String, Integer> counts = new TreeMap<>();
        List<String> faults = new ArrayList<>();
        for (long seed = first; seed < first + problems; seed++) {
            Trial trial = new Trial(seed, what -> counts.merge(what, 1, Integer::sum));
            try {
                trial.run();
            } catch (RuntimeException | AssertionError | StackOverflowError e) {
                Path scene = Files.createDirectories(FOLDER).resolve(seed + ".json");
                trial.write(scene);
                faults.add("-Dnamo.seed=" + seed + " -Dnamo.problems=1");
                System.out.printf(
                        "FAULT %s in %s: %s%n",
                        scene, trial.call(), e.toString().replaceAll("\\s+", " "));
                if (problems == 1) {
                    throw e;
                }
            }
            long done = seed - first + 1;
            if (problems != USUAL && (done == problems || done % BETWEEN_REPORTS == 0)) {
                System.out.printf("%d problems, %d faults: %s%n", done, faults.size(), counts);
            }
        }

        assertThat(faults).as("the options that repeat each fault").isEmpty();
        if (problems >= USUAL) {
            assertThat(counts)
                    .containsKeys("goal solved", "goal unreachable", "targets solved", "tiles solved", "replan solved");
        }
    }
}
