package dev.namo.io;

import dev.namo.api.Problem;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.TeamValidator;
import dev.namo.io.file.OutputFile;
import dev.namo.io.file.Place;
import dev.namo.io.file.Reading;
import dev.namo.io.map.MovingAiScenario;
import dev.namo.io.namosim.Scenario;
import dev.namo.io.tree.DataNode;
import dev.namo.io.tree.JsonInput;
import dev.namo.io.tree.JsonOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * Reads a team from scene JSON with {@code robots}, a NAMOSIM drawing or a Moving AI scenario, and writes it as scene
 * JSON. An agent of a scenario is a disc of 0.3 m that goes from cell to cell, diagonals included.
 */
public final class TeamFile {
    private TeamFile() {}

    /**
     * What a scene file holds.
     *
     * @param team its robots, unless it is a scene for one
     * @param problem that one's problem, or the team's {@linkplain TeamProblem#shared shared} one
     */
    public record Contents(Optional<TeamProblem> team, Problem problem) {}

    /** Reads all the robots of a file, and drops any warnings. A scene's one robot gets the id {@code robot}. */
    public static TeamProblem read(Path file) throws BadFileException {
        return BadFileException.guard(
                () -> legal(team(SceneFile.text(file), file, OptionalInt.empty(), Reading.of(warning -> {})), file));
    }

    /** Reads the first robots of a file, and drops any warnings. */
    public static TeamProblem read(Path file, int agents) throws BadFileException {
        return readAny(file, OptionalInt.of(agents), warning -> {}, other -> {})
                .team()
                .orElseThrow();
    }

    /**
     * Reads a team if the file has {@code robots} or a number of agents is given, and else reads as {@link
     * SceneFile#read(Path, Consumer, Consumer)} does.
     *
     * @param agents how many of the file's robots to read, from the first
     */
    public static Contents readAny(Path file, OptionalInt agents, Consumer<String> warnings, Consumer<Path> files)
            throws BadFileException {
        if (agents.orElse(1) < 1) {
            throw new IllegalArgumentException("agents must be at least 1, but is " + agents.getAsInt());
        }
        Reading reading = new Reading(warnings, files);
        return BadFileException.guard(() -> {
            String text = SceneFile.text(file);
            if (agents.isPresent()) {
                return contents(team(text, file, agents, reading), file);
            }
            if (SceneFile.isScenario(file) || SceneFile.isDrawing(text)) {
                return new Contents(Optional.empty(), SceneFile.parse(text, file, reading));
            }
            return contents(JsonInput.parse(text, file), new LinkedFiles.OnDisk(reading));
        });
    }

    static Contents contents(DataNode scene, LinkedFiles files) {
        if (scene.find("robots").isPresent()) {
            return contents(TeamJson.read(scene, files), scene.place().file());
        }
        return new Contents(Optional.empty(), SceneReader.read(scene, files));
    }

    private static Contents contents(TeamProblem team, Path file) {
        return new Contents(Optional.of(legal(team, file)), team.shared());
    }

    private static TeamProblem team(String text, Path file, OptionalInt agents, Reading reading) {
        int most = agents.orElse(Integer.MAX_VALUE);
        TeamProblem team = SceneFile.isScenario(file)
                ? MovingAiScenario.read(text, file, most, reading)
                : SceneFile.isDrawing(text)
                        ? Scenario.readTeam(text, file, most, reading.warnings())
                        : ofJson(JsonInput.parse(text, file), new LinkedFiles.OnDisk(reading));
        int count = team.members().size();
        if (agents.orElse(count) > count) {
            throw Place.of(file).refuse("has only " + count + " of the " + most + " agents that were asked for");
        }
        return count <= most
                ? team
                : TeamProblem.of(team.shared(), team.members().subList(0, most));
    }

    private static TeamProblem ofJson(DataNode scene, LinkedFiles files) {
        if (scene.find("robots").isPresent()) {
            return TeamJson.read(scene, files);
        }
        Problem problem = SceneReader.read(scene, files);
        return TeamProblem.of(problem, List.of(TeamMember.of("robot", problem)));
    }

    private static TeamProblem legal(TeamProblem team, Path file) {
        Place.of(file).check(() -> TeamValidator.requireLegalStart(team));
        return team;
    }

    /** Writes a team as {@link SceneFile#write} does a problem. */
    public static void write(Path file, TeamProblem team) throws IOException {
        OutputFile.write(file, JsonOutput.bytes(TeamJson.document(team, SceneWriter.MapSaver.beside(file))));
    }
}
