package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.control.body.Humanoid;
import dev.namo.control.walk.UnwalkableException;
import dev.namo.control.walk.Walk;
import dev.namo.control.walk.WalkGenerator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.io.CsvFile;
import dev.namo.planners.Planners;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "walk", description = "Plans for the humanoid and writes its balanced walk.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class WalkCommand extends SceneCommand {
    /** The disc that encloses HRP-2's swaying torso (8.4.3.1). */
    private static final double RADIUS = 0.3;

    @Option(names = "--csv", paramLabel = "FILE", required = true, description = "Writes a row for each 5 ms.")
    Path csvFile;

    @Option(names = "--svg", paramLabel = "FILE", description = "Draws footprints, centre of mass and ZMP.")
    @Nullable
    Path svgFile;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Time for planning. Default: 30.")
    double timeout = 30;

    @Override
    public Integer call() throws IOException {
        Budget budget = budget(timeout);
        checkOutputs("--csv", csvFile, svgFile);
        Outcome outcome = Planners.auto().plan(forHumanoid(readScene()), budget);
        if (!outcome.isSolved()) {
            out().println(outcome);
            return Main.NO_PLAN;
        }
        Plan plan = outcome.orElseThrow();
        Walk walk;
        try {
            walk = WalkGenerator.of(Humanoid.hrp2()).walk(plan);
        } catch (UnwalkableException e) {
            out().println("refused: " + e.getMessage());
            return Main.NO_PLAN;
        }
        CsvFile.write(csvFile, Walk.COLUMNS, walk.rows());
        if (svgFile != null) {
            WalkChart.of(plan, walk).write(svgFile);
        }
        out().println(outcome);
        for (int i = 0; i < plan.steps().size(); i++) {
            double slowness = walk.slowness().get(i);
            out().println("  " + plan.steps().get(i) + (slowness > 1 ? ", slowed " + slowness + " times" : ""));
        }
        out().println(walk);
        return Main.DONE;
    }

    private Problem forHumanoid(Problem problem) {
        Robot given = problem.robot();
        Robot humanoid = Robot.disc(RADIUS)
                .withDrive(given.drive())
                .withReach(given.reach())
                .withClearance(given.clearance())
                .withTurningRadius(given.turningRadius())
                .withReverse(given.reverse())
                .withHoldAngle(given.holdAngle())
                .withPayload(given.payload())
                .withLoadClearance(given.loadClearance())
                .withMargin(given.margin());
        if (given.step().isPresent()) {
            warn("the humanoid walks freely, so the robot's step is left out");
        }
        if (given.footprint().isPresent() || given.radius() != RADIUS) {
            warn("the scene's robot gives way to the humanoid, a disc of radius " + RADIUS);
        }
        return problem.toBuilder()
                .robot(humanoid)
                .actions(ActionSpaces.humanoid())
                .build();
    }
}
