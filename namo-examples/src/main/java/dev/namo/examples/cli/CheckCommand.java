package dev.namo.examples.cli;

import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.geometry.PlanValidator;
import dev.namo.io.PlanFile;
import dev.namo.io.TeamFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validates a plan against its scene, in exact geometry.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class CheckCommand extends TeamCommand {
    @Parameters(index = "1", paramLabel = "PLAN", description = "Plan JSON.")
    Path planFile;

    @Override
    public Integer call() throws IOException {
        TeamFile.Contents read = readAnyScene();
        if (read.team().isPresent()) {
            return checkTeam(read.team().get(), planFile);
        }
        Problem problem = read.problem();
        PlanFile plan = PlanFile.read(planFile);
        if (plan.status() != Status.SOLVED) {
            out().println("no plan: " + plan.status() + (plan.reason().isEmpty() ? "" : ": " + plan.reason()));
            return Main.NO_PLAN;
        }
        Optional<?> violation = PlanValidator.check(problem, plan.steps());
        if (violation.isPresent()) {
            out().println("invalid: " + violation.get());
            return Main.NO_PLAN;
        }
        out().println("valid: " + plan.toOutcome(problem).orElseThrow());
        return Main.DONE;
    }
}
