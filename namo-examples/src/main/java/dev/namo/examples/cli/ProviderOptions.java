package dev.namo.examples.cli;

import dev.namo.api.Problem;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.io.Providers;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put another action space or objective in the place of a scene's. */
final class ProviderOptions {
    @Option(names = "--actions", paramLabel = "NAME", description = "An action space in place of the scene's.")
    @Nullable
    String actions;

    @Option(names = "--objective", paramLabel = "NAME", description = "An objective in place of the scene's.")
    @Nullable
    String objective;

    /** Refuses a name that nothing has. */
    void check() {
        if (actions != null) {
            Providers.actionSpace(actions);
        }
        if (objective != null) {
            Providers.objective(objective);
        }
    }

    Problem apply(Problem problem) {
        if (actions == null && objective == null) {
            return problem;
        }
        return problem.toBuilder()
                .actions(actions == null ? problem.actions() : Providers.actionSpace(actions))
                .objective(objective == null ? problem.objective() : Providers.objective(objective))
                .build();
    }

    TeamProblem apply(TeamProblem team) {
        if (actions == null && objective == null) {
            return team;
        }
        Problem shared = apply(team.shared());
        List<TeamMember> members = team.members().stream()
                .map(member -> new TeamMember(
                        member.id(),
                        member.robot(),
                        actions == null ? member.actions() : shared.actions(),
                        member.start(),
                        member.goals(),
                        member.goalRegions()))
                .toList();
        return TeamProblem.of(shared, members);
    }

    @Override
    public String toString() {
        return "actions " + actions + ", objective " + objective;
    }
}
