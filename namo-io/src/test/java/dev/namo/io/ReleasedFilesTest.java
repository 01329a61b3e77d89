package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Problem;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.TeamValidator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that a release wrote must open whole. They are never to be written again by a later version. */
class ReleasedFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources");

    private static Stream<Arguments> files(String release, Map<String, ?> contents) {
        return contents.entrySet().stream()
                .map(file -> Arguments.of(FOLDER.resolve(release).resolve(file.getKey()), file.getValue()));
    }

    static Stream<Arguments> scenes() {
        return Stream.concat(files("0.1.0", Release010Samples.scenes()), files("0.2.0", Release020Samples.scenes()));
    }

    static Stream<Arguments> plans() {
        return Stream.concat(
                files("0.1.0", Release010Samples.plans()),
                files("0.2.0", Map.of("timed.json", Release020Samples.timedPlan())));
    }

    static Stream<Arguments> teamPlans() {
        return files("0.2.0", Release020Samples.teamPlans());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("scenes")
    void aSceneOpensWhole(Path file, Problem written) throws IOException {
        List<String> warnings = new ArrayList<>();
        Samples.assertSame(SceneFile.read(file, warnings::add), written);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("plans")
    void aPlanOpensWhole(Path file, PlanFile written) throws IOException {
        assertThat(PlanFile.read(file)).isEqualTo(written);
    }

    @Test
    void aTeamOpensWhole() throws IOException {
        TeamProblem team = TeamFile.read(FOLDER.resolve("0.2.0/team.json"));
        assertThat(team.members()).isEqualTo(Release020Samples.team().members());
        Samples.assertSame(team.shared(), Release020Samples.team().shared());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("teamPlans")
    void aTeamsPlanOpensWhole(Path file, TeamPlanFile written) throws IOException {
        assertThat(TeamPlanFile.read(file)).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource({"0.1.0/push.json, 0.1.0/solved.json", "0.2.0/prices.json, 0.2.0/timed.json"})
    void aValidPlanStaysValid(String scene, String plan) throws IOException {
        Problem problem = SceneFile.read(FOLDER.resolve(scene));
        assertThat(PlanValidator.check(
                        problem, PlanFile.read(FOLDER.resolve(plan)).steps()))
                .isEmpty();
    }

    @Test
    void aValidPlanForATeamStaysValid() throws IOException {
        TeamProblem team = TeamFile.read(FOLDER.resolve("0.2.0/team.json"));
        TeamPlan plan = TeamPlanFile.read(FOLDER.resolve("0.2.0/team-solved.json"))
                .toOutcome(team)
                .orElseThrow();
        assertThat(TeamValidator.check(team, plan)).isEmpty();
    }
}
