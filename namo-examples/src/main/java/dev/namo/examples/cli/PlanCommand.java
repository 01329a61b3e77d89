package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Layer;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.control.trajectory.Trajectory;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.Violation;
import dev.namo.io.Drawing;
import dev.namo.io.PlanFile;
import dev.namo.io.TeamFile;
import dev.namo.planners.PartialPlan;
import dev.namo.planners.Planners;
import dev.namo.planners.keyhole.KeyholeLayers;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "plan", description = "Plans a scene and prints a summary.", sortOptions = false)
final class PlanCommand extends TeamCommand {
    /** The seconds that a partial plan gets after the timeout, which may have been too short even to load classes. */
    private static final double LEAST_FOR_A_PARTIAL_PLAN = 2;

    @Option(
            names = "--planner",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
    String plannerName = "auto";

    @Option(names = "--out", paramLabel = "PLAN", description = "Writes plan JSON, whatever the status.")
    @Nullable
    Path planFile;

    @Option(
            names = "--svg",
            paramLabel = "FILE",
            description = "Animates the plan, or draws the scene if there is none.")
    @Nullable
    Path svgFile;

    @Option(names = "--keyholes", description = "Adds components, keyholes and the relaxed path to the SVG.")
    boolean keyholes;

    @Option(names = "--trace", description = "Prints the search's events on standard error as they happen.")
    boolean trace;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Time for each run. Default: 30.")
    double timeout = 30;

    @Mixin
    MemoryOption memory = new MemoryOption();

    @Mixin
    ProviderOptions providers = new ProviderOptions();

    @Option(names = "--improve", description = "Spends the whole timeout on a cheaper plan.")
    boolean improve;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of random choices. Default: the scene's, or 0.")
    @Nullable
    Long seed;

    @Option(names = "--repeat", paramLabel = "N", description = "Plans N times; reports the later half's median time.")
    int repeat = 1;

    @Option(names = "--timed", description = "Gives each pose a time, within the robot's speed and acceleration.")
    boolean timed;

    @Option(names = "--partial", description = "Without a plan, gives the steps that get nearest to the goal.")
    boolean partial;

    @Override
    public Integer call() throws IOException {
        Budget budget = memory.limit(budget(timeout), this);
        checkOptions();
        Planner first = planner(plannerName, false);
        TeamFile.Contents read = readAnyScene();
        if (read.team().isPresent()) {
            return planTeam(providers.apply(read.team().get()), first, budget, this);
        }
        Planner planner = planner(plannerName, improve);
        Problem problem = providers.apply(
                seed == null
                        ? read.problem()
                        : read.problem().toBuilder().seed(seed).build());
        List<Duration> times = new ArrayList<>();
        Outcome outcome;
        do {
            outcome = planner.plan(problem, trace ? budget.withListener(err()::println) : budget);
            times.add(outcome.stats().time());
        } while (times.size() < repeat);
        // A planner from the class path need not have validated its plan.
        Optional<Violation> violation =
                outcome.isSolved() ? PlanValidator.check(problem, outcome.orElseThrow()) : Optional.empty();
        if (violation.isPresent()) {
            out().println("invalid: " + violation.get());
            return Main.NO_PLAN;
        }
        PlanFile last = PlanFile.of(outcome);
        Stats stats = new Stats(
                Times.laterMedian(times),
                last.stats().expansions(),
                last.stats().counters());
        Plan shown = outcome.isSolved() ? outcome.orElseThrow() : null;
        if (partial && shown == null) {
            PartialPlan nearest =
                    Planners.partial(problem, memory.limit(budget(Math.max(timeout, LEAST_FOR_A_PARTIAL_PLAN)), this));
            shown = nearest.plan();
            last = last.withSteps(shown.steps());
            out().println(nearest);
        }
        if (timed && shown != null) {
            Trajectory trajectory = Trajectory.of(problem, shown);
            last = last.withSteps(trajectory.plan().steps()).withTimes(trajectory.times());
            out().println("timed: " + trajectory);
        }
        if (planFile != null) {
            last.withStats(stats).write(planFile);
        }
        if (svgFile != null) {
            (shown == null ? Drawing.of(problem) : Drawing.of(problem).withPlan(shown))
                    .withLayers(layers(problem, budget))
                    .write(svgFile);
        }
        summarise(outcome, stats);
        return outcome.isSolved() ? Main.DONE : Main.NO_PLAN;
    }

    private void checkOptions() throws IOException {
        checkRepeat(repeat);
        if (keyholes && svgFile == null) {
            throw misuse("--keyholes adds to a picture, so it needs --svg");
        }
        checkOutputs("--out", planFile, svgFile);
    }

    private List<Layer> layers(Problem problem, Budget budget) {
        try {
            return keyholes ? KeyholeLayers.of(problem, budget) : List.of();
        } catch (BudgetExhaustedException | IllegalArgumentException e) {
            warn("the picture has no keyholes: " + e.getMessage());
            return List.of();
        }
    }

    private void summarise(Outcome outcome, Stats stats) {
        out().println(outcome);
        if (outcome.isSolved()) {
            outcome.orElseThrow().steps().forEach(step -> out().println("  " + step));
        }
        printEffort(stats, repeat);
    }

    /** The planners' names, asked for only when the help is shown. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Planners.names().iterator();
        }
    }
}
