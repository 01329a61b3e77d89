package dev.namo.examples.cli;

import dev.namo.api.Robot;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.io.TeamFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose scene may have one robot or several. */
abstract class AnySceneCommand extends SceneCommand {
    @Option(
            names = "--agents",
            paramLabel = "N",
            description = "Reads the first N agents of a NAMOSIM SVG or a .scen file as a team.")
    @Nullable
    Integer agents;

    @Option(
            names = "--no-diagonals",
            description = "Keeps the --agents to four directions, as the MAPF benchmark does.")
    boolean noDiagonals;

    final TeamFile.Contents readAnyScene() throws IOException {
        if (agents != null && agents < 1) {
            throw misuse("--agents must be at least 1, but is " + agents);
        }
        if (noDiagonals && agents == null) {
            throw misuse("--no-diagonals is for the agents of a .scen file, so it needs --agents");
        }
        OptionalInt count = agents == null ? OptionalInt.empty() : OptionalInt.of(agents);
        TeamFile.Contents contents = read((file, warnings, files) -> TeamFile.readAny(file, count, warnings, files));
        return noDiagonals ? withoutDiagonals(contents.team().orElseThrow()) : contents;
    }

    /** The team with its robots limited to four directions. */
    static TeamFile.Contents withoutDiagonals(TeamProblem given) {
        List<TeamMember> members = new ArrayList<>();
        for (TeamMember member : given.members()) {
            Robot robot = member.robot().withDiagonal(false);
            members.add(new TeamMember(
                    member.id(), robot, member.actions(), member.start(), member.goals(), member.goalRegions()));
        }
        TeamProblem team = TeamProblem.of(given.shared(), members);
        return new TeamFile.Contents(Optional.of(team), team.shared());
    }
}
