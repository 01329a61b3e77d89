package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.Intrusion;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.io.Drawing;
import dev.namo.io.PlanFile;
import dev.namo.planners.explore.Explorer;
import dev.namo.planners.explore.Instruction;
import dev.namo.planners.explore.Laser;
import dev.namo.planners.explore.Navigator;
import dev.namo.planners.explore.Simulator;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explore",
        description = "Drives to the goal knowing only the bounds, and prints what the robot did.",
        sortOptions = false)
final class ExploreCommand extends SceneCommand {
    @Option(names = "--planner", paramLabel = "NAME", description = "optimized or baseline. Default: optimized.")
    String plannerName = "optimized";

    @Option(names = "--range", paramLabel = "METRES", description = "How far the laser sees. Default: 5.")
    double range = 5;

    @Option(names = "--fov", paramLabel = "DEGREES", description = "The laser's field of view. Default: 360.")
    double fieldOfView = 360;

    @Option(names = "--out", paramLabel = "PLAN", description = "Writes what the robot did, whatever the status.")
    @Nullable
    Path planFile;

    @Option(names = "--svg", paramLabel = "FILE", description = "Animates the trip and the map being uncovered.")
    @Nullable
    Path svgFile;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Time for the whole trip. Default: 30.")
    double timeout = 30;

    @Mixin
    MemoryOption memory = new MemoryOption();

    @Override
    public Integer call() throws IOException {
        Budget budget = memory.limit(budget(timeout), this);
        checkOptions();
        Explorer explorer = explorer();
        Problem problem = withoutZones(readScene());
        Simulator simulator = new Simulator(problem, Laser.of(range).withFieldOfView(Math.toRadians(fieldOfView)));
        Navigator navigator = explorer.start(problem);
        Instruction.Stop stop = simulator.run(navigator, budget);
        Plan trace = simulator.trace();
        Stats stats = navigator.stats();
        if (planFile != null) {
            Outcome outcome = stop.status() == Status.SOLVED
                    ? new Outcome.Solved(trace, stats)
                    : new Outcome.Unsolved(stop.status(), stop.reason(), stats);
            PlanFile.of(outcome).withSteps(trace.steps()).write(planFile);
        }
        if (svgFile != null) {
            Drawing.of(problem).withPlan(trace).withLayers(simulator.layers()).write(svgFile);
        }
        boolean solved = stop.status() == Status.SOLVED;
        out().println(stop.status() + ": " + (solved ? "" : stop.reason() + "; so far ") + trace);
        trace.steps().forEach(step -> out().println("  " + step));
        out().printf(
                        "%d decisions, %d of them new plans, took %.1f ms",
                        stats.counter("decisions"), stats.counter("replans"), Times.millis(stats.time()));
        return solved ? Main.DONE : Main.NO_PLAN;
    }

    private Explorer explorer() {
        return switch (plannerName) {
            case "optimized" -> Explorer.optimized();
            case "baseline" -> Explorer.baseline();
            default -> throw misuse("--planner must be optimized or baseline, but is \"" + plannerName + "\"");
        };
    }

    private void checkOptions() throws IOException {
        if (!(range > 0 && Double.isFinite(range))) {
            throw misuse("--range must be positive and finite, but is " + range);
        }
        if (!(fieldOfView > 0 && fieldOfView <= 360)) {
            throw misuse("--fov must be over 0 and at most 360, but is " + fieldOfView);
        }
        checkOutputs("--out", planFile, svgFile);
    }

    /** Drops the two settings that only say where to leave objects, which the explorer would refuse. */
    private Problem withoutZones(Problem problem) {
        boolean hasZones = !problem.keepClear().isEmpty() || problem.intrusion() != Intrusion.ANY;
        boolean hasTask = !problem.targets().isEmpty()
                || !problem.targetRegions().isEmpty()
                || !problem.vacate().isEmpty()
                || !problem.via().isEmpty();
        // The copy below has no task, so a problem with one is left for the explorer to refuse by name.
        if (!hasZones || hasTask) {
            return problem;
        }
        warn("the robot heeds neither keepClear zones nor a limit on intrusion");
        Problem.Builder rest = Problem.in(problem.world())
                .robot(problem.robot())
                .actions(problem.actions())
                .objective(problem.objective())
                .placementCost(problem.placementCost())
                .tolerance(problem.tolerance())
                .overlap(problem.overlap())
                .seed(problem.seed())
                .from(problem.start());
        problem.resolution().ifPresent(rest::resolution);
        problem.keepOut().forEach(rest::keepOut);
        problem.terrain().forEach(patch -> rest.terrain(patch.shape(), patch.factor()));
        problem.doors().forEach(door -> rest.door(door.id(), door.shape(), door.price()));
        return rest.toAnyOf(problem.goals(), problem.goalRegions());
    }
}
