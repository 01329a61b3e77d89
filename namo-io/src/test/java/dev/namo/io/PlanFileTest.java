package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlanFileTest {
    @TempDir
    Path folder;

    private PlanFile read(String text) throws IOException {
        return PlanFile.read(Files.writeString(folder.resolve("plan.json"), text));
    }

    @ParameterizedTest
    @EnumSource(Status.class)
    void everyOutcomeReadsBackEqual(Status status) throws IOException {
        Problem problem = SceneFile.read(Files.writeString(folder.resolve("scene.json"), Samples.SCENE));
        List<Pose> path = List.of(problem.start(), Pose.of(0.1 + 0.2, 1e-300, -Math.PI));
        List<Step> steps = List.of(Step.walk(path), Step.manipulation(path, "canapé 沙发", path));
        Stats stats = new Stats(Duration.ofNanos(1_234_567_891), Long.MAX_VALUE, Map.of("keyholes", 3L));
        Outcome outcome = status == Status.SOLVED
                ? new Outcome.Solved(Plan.of(problem.world(), problem.start(), steps), stats)
                : new Outcome.Unsolved(status, "the \"door\" is shut", stats);

        PlanFile.of(outcome).write(folder.resolve("plan.json"));
        assertThat(PlanFile.read(folder.resolve("plan.json")).toOutcome(problem))
                .isEqualTo(outcome);
    }

    @Test
    void keepsTheStepsOfATripThatWasGivenUp() throws IOException {
        Stats stats = new Stats(Duration.ofMillis(3), 7, Map.of());
        List<Step> steps = List.of(Step.walk(List.of(Pose.ORIGIN, Pose.of(1, 0))));
        PlanFile file = PlanFile.of(new Outcome.Unsolved(Status.TIMEOUT, "late", new Stats(Duration.ZERO, 0, Map.of())))
                .withSteps(steps)
                .withStats(stats);

        file.write(folder.resolve("plan.json"));

        PlanFile again = PlanFile.read(folder.resolve("plan.json"));
        assertThat(again).isEqualTo(file).hasSameHashCodeAs(file).isNotEqualTo(file.withSteps(List.of()));
        assertThat(List.of(again.status(), again.reason(), again.steps(), again.stats()))
                .containsExactly(Status.TIMEOUT, "late", steps, stats);
    }

    @Test
    void writesOneLineForEachStep() throws IOException {
        read(Samples.PLAN).write(folder.resolve("again.json"));
        assertThat(Files.readAllLines(folder.resolve("again.json")))
                .hasSize(9)
                .contains(
                        "  \"status\": \"solved\",",
                        "    {\"robot\": [[1, 2.5, 0], [3.1, 2.5, 0]]},",
                        "  \"stats\": {\"planningMillis\": 1.4, \"expansions\": 12, \"counters\": {\"keyholes\": 1}}");
    }

    @Test
    void passesOverOtherPlannersFigures() throws IOException {
        assertThat(read(Samples.PLAN.replace("\"expansions\": 12", "\"solver\": \"mine\""))
                        .stats()
                        .time())
                .isEqualTo(Duration.ofNanos(1_400_000));
    }

    @Test
    void takesNoKnownKeyForAMisspeltOne() {
        assertThatThrownBy(() -> read("{\"namo\": 1, \"steps\": [], \"stats\": {}}"))
                .hasMessageEndingWith("the key \"status\" is missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "solved"        | "done"   | :1: status: must be one of solved, unreachable, not-found
            "moved"         | "move"   | :3: steps[1].move: unknown key
            [1, 2.5, 0]     | [1, 2.5] | :2: steps[0].robot[0]: must be [x, y, heading], but is [1, 2.5]
            , [5.9, 2.5, 0] | ' '      | :3: steps[1]: the path of "crate" needs one pose for each
            """)
    void namesAFault(String good, String bad, String message) {
        assertThatThrownBy(() -> read(Samples.PLAN.replace(good, bad)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(message);
    }

    @Test
    void timesReadBackAndMustFitTheSteps(@TempDir Path place) throws IOException {
        Step walk = Step.walk(List.of(Pose.of(1, 1), Pose.of(2, 1)));
        PlanFile plain = new PlanFile(Status.SOLVED, "", List.of(walk), new Stats(Duration.ZERO, 0, Map.of()));
        PlanFile timed = plain.withTimes(List.of(List.of(0.0, 2.5)));
        timed.write(place.resolve("timed.json"));
        assertThat(PlanFile.read(place.resolve("timed.json"))).isEqualTo(timed).isNotEqualTo(plain);
        assertThatThrownBy(() -> plain.withTimes(List.of(List.of(0.0)))).hasMessageContaining("one time for each pose");
        assertThatThrownBy(() -> plain.withTimes(List.of(List.of(1.0, 0.5)))).hasMessageContaining("count up");
    }
}
