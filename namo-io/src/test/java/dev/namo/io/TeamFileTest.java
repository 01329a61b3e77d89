package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.api.Stats;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TeamFileTest {
    private static final String SCENE = """
      {"namo": 1, "bounds": [0, 0, 8, 5], "tolerance": 0.1,
       "robots": [{"id": "a", "radius": 0.3, "start": [1, 1], "goal": [7, 1], "payload": 5},
                  {"id": "<b>", "box": [-0.3, -0.2, 0.3, 0.2], "start": [1, 4, 1], "contact": "push"}],
       "movable": [{"id": "crate", "box": [3, 2, 4, 3], "target": [5, 3]}]}""";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aTeamReadsBackEqual() throws IOException {
        TeamProblem team = TeamFile.read(file("a.json", SCENE));
        TeamFile.write(folder.resolve("b.json"), team);
        TeamProblem again = TeamFile.read(folder.resolve("b.json"));
        assertThat(again.members())
                .isEqualTo(team.members())
                .extracting(TeamMember::hasGoal)
                .containsExactly(true, false);
        assertThat(again.world()).isEqualTo(team.world());
        assertThat(again.shared().targets()).containsOnlyKeys("crate");
        assertThat(again.tripOf("a").tolerance()).isEqualTo(0.1);
        assertThat(TeamFile.read(folder.resolve("b.json"), 1).members()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"<b>\"|\"a\"|is that of two robots",
                "[1, 4, 1]|[1.2, 1]|overlaps the robot \"a\"",
                "\"payload\"|\"paylod\"|robots[0]",
                "\"id\": \"a\",|''|\"id\" is missing",
                "\"tolerance\": 0.1|\"goal\": [1, 1]|does not go with \"robots\""
            })
    void badScenesAreRefusedWithTheCause(String good, String bad, String words) throws IOException {
        Path file = file("a.json", SCENE.replace(good, bad));
        assertThatThrownBy(() -> TeamFile.read(file))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aTeamIsNoSceneForOneRobot() throws IOException {
        Path file = file("a.json", SCENE);
        assertThatThrownBy(() -> SceneFile.read(file)).hasMessageContaining("a team's file");
        assertThatThrownBy(() -> TeamPlanFile.read(file)).hasMessageContaining("is a scene, not a plan");
    }

    @Test
    void aScenarioCountsRowsFromTheTop() throws IOException {
        file("m.map", "type octile\nheight 2\nwidth 3\nmap\n...\n@..\n");
        Path file =
                file("m.scen", "version 1\n0\tmaps/m.map\t3\t2\t0\t0\t2\t1\t2.4\n0\tmaps/m.map\t3\t2\t1\t1\t1\t2\t1\n");
        TeamMember first = TeamFile.read(file, 1).members().get(0);
        assertThat(first.start()).isEqualTo(Pose.of(0.5, 1.5));
        assertThat(first.goals()).containsExactly(Goal.at(2.5, 0.5));
        assertThatThrownBy(() -> TeamFile.read(file, 2))
                .hasMessageContaining("m.scen:3: the goal y must be a whole number from 0 to 1");
    }

    @Test
    void aScenarioForAMapOfAnotherSizeIsRefused() throws IOException {
        file("m.map", "type octile\nheight 2\nwidth 3\nmap\n...\n...\n");
        Path file = file("m.scen", "version 1\n0 m.map 3 2 0 0 2 0 2\n0 m.map 3 4 0 1 2 1 2\n");
        assertThatThrownBy(() -> TeamFile.read(file))
                .hasMessageEndingWith("m.scen:3: is for a map of 3 by 4 cells, but \"m.map\" has 3 by 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"// A team.\n", "/* A team. */ ", "# A team.\n"})
    void aTeamMayBeginWithAComment(String comment) throws IOException {
        TeamFile.Contents read =
                TeamFile.readAny(file("a.json", comment + SCENE), OptionalInt.empty(), warning -> {}, other -> {});
        assertThat(read.team().orElseThrow().members()).hasSize(2);
    }

    @Test
    void aDrawingGivesEachAgentItsOwnSettings() throws IOException {
        Path file = file("a.svg", """
        <svg viewBox="0 0 500 300"><namo_config cell_size_cm="5">
          <agent agent_id="r0"><goal goal_id="g0"/></agent>
          <agent agent_id="r1"><goal goal_id="g1"/><behavior><parameters push_only="true"/></behavior></agent>
        </namo_config>
        <circle id="r0" cx="50" cy="50" r="20"/><circle id="g0" cx="450" cy="50" r="20"/>
        <circle id="r1" cx="50" cy="250" r="30"/><circle id="g1" cx="450" cy="250" r="30"/></svg>""");
        assertThat(TeamFile.read(file).members())
                .extracting(member -> member.id() + " " + member.actions().contact())
                .containsExactly("r0 GRASP", "r1 PUSH");
        assertThat(TeamFile.readAny(file, OptionalInt.empty(), warning -> {}, other -> {})
                        .team())
                .isEmpty();
        assertThatThrownBy(() -> TeamFile.read(file, 3)).hasMessageContaining("has only 2 of the 3 agents");
    }

    @Test
    void aPlanReadsBackEqualAndIsDrawn() throws IOException {
        TeamProblem team = TeamFile.read(file("a.json", SCENE));
        Schedule walk = new Schedule(
                List.of(new Schedule.Entry(Step.walk(List.of(Pose.of(1, 1), Pose.of(7, 1))), List.of(0.1, 6.1))));
        TeamPlan plan = TeamPlan.of(team, Map.of("a", walk));
        TeamPlanFile written = TeamPlanFile.of(TeamOutcome.solved(plan, new Stats(Duration.ofMillis(2), 3, Map.of())));
        written.write(folder.resolve("plan.json"));
        assertThat(TeamPlanFile.read(folder.resolve("plan.json"))).isEqualTo(written);
        assertThat(TeamDrawing.of(team).withPlan(plan).toSvg())
                .contains("animateTransform", "&lt;b&gt;")
                .doesNotContain("<b>");

        Path backwards =
                file("bad.json", Files.readString(folder.resolve("plan.json")).replace("6.1", "0"));
        assertThatThrownBy(() -> TeamPlanFile.read(backwards))
                .hasMessageContainingAll("robots[0].steps[0].times", "never fall");
    }
}
