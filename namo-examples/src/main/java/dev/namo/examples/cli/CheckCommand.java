package dev.namo.examples.cli;

import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.geometry.PlanValidator;
import dev.namo.io.PlanFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validates a plan against its scene, in exact geometry.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class CheckCommand extends SceneCommand {
    @Parameters(index = "1", paramLabel = "PLAN", description = "Plan JSON.")
    Path planFile;

    @Override
    public Integer call() throws IOException {
        Problem problem = readScene();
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
