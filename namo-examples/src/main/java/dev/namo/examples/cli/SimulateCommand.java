package dev.namo.examples.cli;

import dev.namo.api.Layer;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.control.simulation.Noise;
import dev.namo.examples.physics.Simulation;
import dev.namo.geometry.PlanValidator;
import dev.namo.io.Drawing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Drives a scene with the controller in a physics engine.",
        sortOptions = false)
final class SimulateCommand extends SceneCommand {
    @Option(
            names = "--svg",
            paramLabel = "FILE",
            description = "Animates what really happened, over the planned paths.")
    @Nullable
    Path svgFile;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the noise and the friction. Default: 0.")
    long seed;

    @Option(
            names = "--noise",
            paramLabel = "METRES",
            description = "Deviation of each measured coordinate. Default: 0.02.")
    double noise = Noise.TYPICAL.pose();

    @Option(names = "--duration", paramLabel = "SECONDS", description = "Simulated time allowed. Default: 900.")
    double duration = 900;

    @Override
    public Integer call() throws IOException {
        if (!(noise >= 0 && noise <= 1)) {
            throw misuse("--noise must be from 0 to 1, but is " + noise);
        }
        if (!(duration > 0)) {
            throw misuse("--duration must be positive, but is " + duration);
        }
        checkOutputs("--svg", null, svgFile);
        Problem problem = readScene();
        PlanValidator.requireLegalStart(problem);
        Simulation run = Simulation.run(problem, Noise.TYPICAL.withPose(noise), seed, duration);
        if (svgFile != null) {
            Drawing.of(problem)
                    .withPlan(run.driven())
                    .withLayers(List.of(planned(problem, run)))
                    .write(svgFile);
        }
        out().printf(
                        "%s: %.2f m in %.1f s, at %.0f%% of the top speed",
                        run.arrived() ? "arrived" : "did not arrive",
                        run.driven().length(),
                        run.seconds(),
                        100 * run.speed() / problem.robot().speed());
        run.incidents().forEach(incident -> out().println("  " + incident));
        out().printf(
                        "%d of %d moves ended within 5 cm and 5 degrees of the plan; walls were touched by %s",
                        run.trueMoves(),
                        run.misses().size(),
                        run.touchedWall()
                                ? run.loadTouchedWall() ? "the base and a load" : "the base"
                                : run.loadTouchedWall() ? "a load" : "nothing");
        return run.arrived() ? Main.DONE : Main.NO_PLAN;
    }

    private static Layer planned(Problem problem, Simulation run) {
        List<Layer.Mark> marks = new ArrayList<>();
        for (Step step : run.planned()) {
            marks.add(new Layer.Line(step.robot().stream().map(Pose::position).toList()));
            for (Step.Move move : step.moved()) {
                List<Point> outline = new ArrayList<>(problem.world()
                        .movable(move.id())
                        .at(move.end())
                        .footprint()
                        .outline());
                outline.add(outline.get(0));
                marks.add(new Layer.Line(outline));
            }
        }
        return new Layer("planned", 0xd81b60, marks);
    }
}
