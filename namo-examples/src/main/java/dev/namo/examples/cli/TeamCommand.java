package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.Planner;
import dev.namo.api.Robot;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.control.trajectory.TeamTrajectory;
import dev.namo.geometry.TeamValidator;
import dev.namo.geometry.Violation;
import dev.namo.io.TeamDrawing;
import dev.namo.io.TeamFile;
import dev.namo.io.TeamPlanFile;
import dev.namo.planners.team.TeamPlanner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose scene may have one robot or several, and what it does for several. */
abstract class TeamCommand extends SceneCommand {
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

    private static TeamFile.Contents withoutDiagonals(TeamProblem given) {
        List<TeamMember> members = new ArrayList<>();
        for (TeamMember member : given.members()) {
            Robot robot = member.robot().withDiagonal(false);
            members.add(new TeamMember(
                    member.id(), robot, member.actions(), member.start(), member.goals(), member.goalRegions()));
        }
        TeamProblem team = TeamProblem.of(given.shared(), members);
        return new TeamFile.Contents(Optional.of(team), team.shared());
    }

    /** Does what {@code plan} is asked, for a team. */
    final int planTeam(TeamProblem given, Planner planner, Budget budget, PlanCommand options) throws IOException {
        for (String option : List.of("--keyholes", "--partial")) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw misuse(option + " is for one robot, but this is a team");
            }
        }
        TeamProblem team = options.seed == null
                ? given
                : TeamProblem.of(given.shared().toBuilder().seed(options.seed).build(), given.members());
        TeamPlanner teamPlanner = options.improve ? new TeamPlanner(planner).improving() : new TeamPlanner(planner);
        List<Duration> times = new ArrayList<>();
        TeamOutcome outcome;
        do {
            outcome = teamPlanner.plan(team, options.trace ? budget.withListener(err()::println) : budget);
            times.add(outcome.stats().time());
        } while (times.size() < options.repeat);
        Stats stats = new Stats(
                Times.laterMedian(times),
                outcome.stats().expansions(),
                outcome.stats().counters());
        if (options.timed && outcome.isSolved()) {
            outcome = TeamOutcome.solved(TeamTrajectory.timed(team, outcome.orElseThrow()), outcome.stats());
        }
        Map<String, Schedule> schedules = TeamPlanFile.of(outcome).schedules();
        if (options.planFile != null) {
            new TeamPlanFile(outcome.status(), outcome.reason(), schedules, stats).write(options.planFile);
        }
        if (options.svgFile != null) {
            (outcome.isSolved() ? TeamDrawing.of(team).withPlan(outcome.orElseThrow()) : TeamDrawing.of(team))
                    .write(options.svgFile);
        }
        out().println(outcome);
        schedules.forEach((id, schedule) -> {
            String moved = schedule.steps().stream()
                    .flatMap(step -> step.moved().stream())
                    .map(Step.Move::id)
                    .distinct()
                    .collect(Collectors.joining(", "));
            out().printf(
                            "  %s: %.2f m by %.1f s%s",
                            id,
                            schedule.steps().stream().mapToDouble(Step::length).sum(),
                            schedule.end(),
                            moved.isEmpty() ? "" : ", moves " + moved);
        });
        printEffort(stats, options.repeat);
        return outcome.isSolved() ? Main.DONE : Main.NO_PLAN;
    }

    final int checkTeam(TeamProblem team, Path planFile) throws IOException {
        TeamPlanFile file = TeamPlanFile.read(planFile);
        if (file.status() != Status.SOLVED) {
            out().println("no plan: " + file.status() + (file.reason().isEmpty() ? "" : ": " + file.reason()));
            return Main.NO_PLAN;
        }
        TeamPlan plan;
        try {
            plan = file.toOutcome(team).orElseThrow();
        } catch (IllegalArgumentException e) {
            out().println("invalid: " + e.getMessage());
            return Main.NO_PLAN;
        }
        Optional<Violation> violation = TeamValidator.check(team, plan);
        out().println(violation.map(broken -> "invalid: " + broken).orElse("valid: " + plan));
        return violation.isEmpty() ? Main.DONE : Main.NO_PLAN;
    }
}
