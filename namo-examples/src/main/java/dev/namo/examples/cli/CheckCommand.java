package dev.namo.examples.cli;

import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.TeamValidator;
import dev.namo.geometry.Violation;
import dev.namo.io.PlanFile;
import dev.namo.io.TeamFile;
import dev.namo.io.TeamPlanFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validates a plan against its scene, in exact geometry.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class CheckCommand extends AnySceneCommand {
    @Parameters(index = "1", paramLabel = "PLAN", description = "Plan JSON.")
    Path planFile;

    @Override
    public Integer call() throws IOException {
        TeamFile.Contents read = readAnyScene();
        return read.team().isPresent() ? checkTeam(read.team().get()) : checkRobot(read.problem());
    }

    private int checkRobot(Problem problem) throws IOException {
        PlanFile file = PlanFile.read(planFile);
        if (file.status() != Status.SOLVED) {
            return noPlan(file.status(), file.reason());
        }
        Optional<Violation> violation = PlanValidator.check(problem, file.steps());
        if (violation.isPresent()) {
            return invalid(violation.get().toString());
        }
        out().println("valid: " + file.toOutcome(problem).orElseThrow());
        return Main.DONE;
    }

    private int checkTeam(TeamProblem team) throws IOException {
        TeamPlanFile file = TeamPlanFile.read(planFile);
        if (file.status() != Status.SOLVED) {
            return noPlan(file.status(), file.reason());
        }
        TeamPlan plan;
        try {
            plan = file.toOutcome(team).orElseThrow();
        } catch (IllegalArgumentException e) {
            return invalid(String.valueOf(e.getMessage()));
        }
        Optional<Violation> violation = TeamValidator.check(team, plan);
        if (violation.isPresent()) {
            return invalid(violation.get().toString());
        }
        out().println("valid: " + plan);
        return Main.DONE;
    }

    private int noPlan(Status status, String reason) {
        out().println("no plan: " + status + (reason.isEmpty() ? "" : ": " + reason));
        return Main.NO_PLAN;
    }

    private int invalid(String brokenRule) {
        out().println("invalid: " + brokenRule);
        return Main.NO_PLAN;
    }
}
