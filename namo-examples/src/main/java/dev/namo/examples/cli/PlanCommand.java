package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Layer;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamProblem;
import dev.namo.control.trajectory.TeamTrajectory;
import dev.namo.control.trajectory.Trajectory;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.Violation;
import dev.namo.io.Drawing;
import dev.namo.io.PlanFile;
import dev.namo.io.TeamDrawing;
import dev.namo.io.TeamFile;
import dev.namo.io.TeamPlanFile;
import dev.namo.planners.PartialPlan;
import dev.namo.planners.Planners;
import dev.namo.planners.keyhole.KeyholeLayers;
import dev.namo.planners.team.TeamPlanner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "plan", description = "Plans a scene and prints a summary.", sortOptions = false)
final class PlanCommand extends AnySceneCommand {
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
        // An unknown name is reported before a large scene is read.
        Planner named = Planners.named(plannerName);
        TeamFile.Contents read = readAnyScene();
        if (read.team().isPresent()) {
            TeamProblem team = providers.apply(read.team().get());
            TeamPlanner planner = improve ? new TeamPlanner(named).improving() : new TeamPlanner(named);
            return planTeam(seeded(team), planner, budget);
        }
        Planner planner = planner(plannerName, improve);
        return planRobot(providers.apply(seeded(read.problem())), planner, budget);
    }

    private Problem seeded(Problem problem) {
        return seed == null ? problem : problem.toBuilder().seed(seed).build();
    }

    private TeamProblem seeded(TeamProblem team) {
        return seed == null ? team : TeamProblem.of(seeded(team.shared()), team.members());
    }

    private Budget traced(Budget budget) {
        return trace ? budget.withListener(err()::println) : budget;
    }

    /** The last run's statistics, with the median time of the later runs. */
    private static Stats withMedianTime(Stats last, List<Duration> times) {
        return new Stats(Times.laterMedian(times), last.expansions(), last.counters());
    }

    private int planRobot(Problem problem, Planner planner, Budget budget) throws IOException {
        List<Duration> times = new ArrayList<>();
        Outcome outcome;
        do {
            outcome = planner.plan(problem, traced(budget));
            times.add(outcome.stats().time());
        } while (times.size() < repeat);
        Stats stats = withMedianTime(outcome.stats(), times);

        PlanFile file = PlanFile.of(outcome).withStats(stats);
        Plan shown = null;
        if (outcome.isSolved()) {
            shown = outcome.orElseThrow();
            // A planner from the class path need not have validated its plan.
            Optional<Violation> violation = PlanValidator.check(problem, shown);
            if (violation.isPresent()) {
                out().println("invalid: " + violation.get());
                return Main.NO_PLAN;
            }
        } else if (partial) {
            shown = partialPlan(problem);
            file = file.withSteps(shown.steps());
        }
        if (timed && shown != null) {
            Trajectory trajectory = Trajectory.of(problem, shown);
            file = file.withSteps(trajectory.plan().steps()).withTimes(trajectory.times());
            out().println("timed: " + trajectory);
        }
        if (planFile != null) {
            file.write(planFile);
        }
        if (svgFile != null) {
            Drawing drawing =
                    shown == null ? Drawing.of(problem) : Drawing.of(problem).withPlan(shown);
            drawing.withLayers(layers(problem, budget)).write(svgFile);
        }
        summarise(outcome, stats);
        return outcome.isSolved() ? Main.DONE : Main.NO_PLAN;
    }

    private Plan partialPlan(Problem problem) {
        Budget budget = memory.limit(budget(Math.max(timeout, LEAST_FOR_A_PARTIAL_PLAN)), this);
        PartialPlan nearest = Planners.partial(problem, budget);
        out().println(nearest);
        return nearest.plan();
    }

    private int planTeam(TeamProblem team, TeamPlanner planner, Budget budget) throws IOException {
        if (keyholes || partial) {
            throw misuse((keyholes ? "--keyholes" : "--partial") + " is for one robot, but this is a team");
        }
        List<Duration> times = new ArrayList<>();
        TeamOutcome outcome;
        do {
            outcome = planner.plan(team, traced(budget));
            times.add(outcome.stats().time());
        } while (times.size() < repeat);
        Stats stats = withMedianTime(outcome.stats(), times);

        if (timed && outcome.isSolved()) {
            outcome = TeamOutcome.solved(TeamTrajectory.timed(team, outcome.orElseThrow()), outcome.stats());
        }
        Map<String, Schedule> schedules = TeamPlanFile.of(outcome).schedules();
        if (planFile != null) {
            new TeamPlanFile(outcome.status(), outcome.reason(), schedules, stats).write(planFile);
        }
        if (svgFile != null) {
            TeamDrawing drawing = TeamDrawing.of(team);
            if (outcome.isSolved()) {
                drawing = drawing.withPlan(outcome.orElseThrow());
            }
            drawing.write(svgFile);
        }
        out().println(outcome);
        schedules.forEach(this::summarise);
        if (outcome.isSolved()) {
            out().printf(
                            "the robots' times sum to %.1f s",
                            outcome.orElseThrow().flowtime());
        }
        printEffort(stats, repeat);
        return outcome.isSolved() ? Main.DONE : Main.NO_PLAN;
    }

    private void summarise(Outcome outcome, Stats stats) {
        out().println(outcome);
        if (outcome.isSolved()) {
            outcome.orElseThrow().steps().forEach(step -> out().println("  " + step));
        }
        printEffort(stats, repeat);
    }

    private void summarise(String robot, Schedule schedule) {
        double length = schedule.steps().stream().mapToDouble(Step::length).sum();
        String moved = schedule.steps().stream()
                .flatMap(step -> step.moved().stream())
                .map(Step.Move::id)
                .distinct()
                .collect(Collectors.joining(", "));
        out().printf(
                        "  %s: %.2f m by %.1f s%s",
                        robot, length, schedule.end(), moved.isEmpty() ? "" : ", moves " + moved);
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

    /** The planners' names, asked for only when the help is shown. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Planners.names().iterator();
        }
    }
}
