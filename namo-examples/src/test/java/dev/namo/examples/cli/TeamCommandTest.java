package dev.namo.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.io.TeamPlanFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeamCommandTest {
    private static final String SCENE = "../docs/team.json";

    @TempDir
    Path folder;

    private StringWriter printed = new StringWriter();

    private int run(Object... words) {
        printed = new StringWriter();
        return Main.run(
                new PrintWriter(printed),
                new PrintWriter(printed),
                Stream.of(words).map(Object::toString).toArray(String[]::new));
    }

    @Test
    void plansDrawsConvertsAndChecks() throws IOException {
        Path plan = folder.resolve("plan.json");
        assertThat(run("plan", SCENE, "--out", plan, "--svg", folder.resolve("team.svg")))
                .isZero();
        assertThat(printed.toString())
                .startsWith("solved: 4 robots, 1 object moved")
                .containsPattern("porter: .* moves cabinet");
        assertThat(folder.resolve("team.svg")).content().contains("animateTransform", "<title>guard</title>");

        assertThat(run("convert", SCENE, "--out", folder.resolve("copy.json"))).isZero();
        assertThat(run("check", folder.resolve("copy.json"), plan)).isZero();
        assertThat(run("check", SCENE, plan, "--agents", 3)).isOne();
        assertThat(printed.toString()).startsWith("invalid: no robot of the team has the id \"guard\"");
    }

    @Test
    void readsAScenarioOnlyWithAgents() throws IOException {
        Files.writeString(folder.resolve("m.map"), "type octile\nheight 2\nwidth 3\nmap\n...\n@.@\n");
        Path trips = Files.writeString(
                folder.resolve("m.scen"), "version 1\n0 m.map 3 2 0 0 2 0 2\n0 m.map 3 2 2 0 0 0 2\n");
        assertThat(run("plan", trips, "--agents", 2)).isZero();
        assertThat(run("plan", trips)).isEqualTo(2);
        assertThat(printed.toString()).contains("number of agents");
        assertThat(run("plan", trips, "--agents", 0)).isEqualTo(2);
        assertThat(run("plan", trips, "--agents", 2, "--out", folder.resolve("m.map")))
                .isEqualTo(2);
    }

    @Test
    void agentsKeepToFourDirectionsOnRequest() throws IOException {
        Files.writeString(folder.resolve("m.map"), "type octile\nheight 2\nwidth 2\nmap\n..\n..\n");
        Path trips = Files.writeString(folder.resolve("m.scen"), "version 1\n0 m.map 2 2 0 0 1 1 1.41\n");
        Path plan = folder.resolve("plan.json");

        assertThat(run("plan", trips, "--agents", 1, "--no-diagonals")).isZero();
        assertThat(printed.toString()).contains("agent-1: 2.00 m");
        assertThat(run("plan", trips, "--agents", 1, "--out", plan)).isZero();
        assertThat(printed.toString()).contains("agent-1: 1.41 m");
        assertThat(run("check", trips, plan, "--agents", 1, "--no-diagonals")).isOne();
        assertThat(run("plan", SCENE, "--no-diagonals")).isEqualTo(2);
    }

    @Test
    void aTeamsPlanIsImprovedButHasNoPartialForm() throws IOException {
        Path scene = Files.writeString(folder.resolve("pair.json"), """
                {"namo": 1, "bounds": [0, 0, 4, 2], "robots": [
                  {"id": "a", "radius": 0.3, "start": [0.5, 1], "goal": [3.5, 1]},
                  {"id": "b", "radius": 0.3, "start": [3.5, 1], "goal": [0.5, 1]}]}""");
        assertThat(run("plan", scene, "--improve")).isZero();
        assertThat(run("plan", scene, "--partial")).isEqualTo(2);
        assertThat(printed.toString()).startsWith("error: --partial is for one robot");
    }

    @Test
    void aTimedPlanIsValidAndTakesLonger() throws IOException {
        Path plain = folder.resolve("plain.json");
        Path timed = folder.resolve("timed.json");
        assertThat(run("plan", SCENE, "--out", plain)).isZero();
        assertThat(run("plan", SCENE, "--timed", "--out", timed)).isZero();
        assertThat(run("check", SCENE, timed)).isZero();
        assertThat(TeamPlanFile.read(timed).schedules().get("porter").end())
                .isGreaterThan(
                        TeamPlanFile.read(plain).schedules().get("porter").end());
    }

    @Test
    void writesThatThereIsNoPlan() throws IOException {
        Path plan = folder.resolve("plan.json");
        assertThat(run("plan", SCENE, "--timeout", 0, "--out", plan)).isOne();
        assertThat(plan).content().contains("\"robots\": []");
        assertThat(run("check", SCENE, plan)).isOne();
        assertThat(printed.toString()).startsWith("no plan: timeout");
    }
}
