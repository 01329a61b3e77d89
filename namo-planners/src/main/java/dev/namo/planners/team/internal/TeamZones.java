package dev.namo.planners.team.internal;

import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.api.team.TeamSearch;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import dev.namo.planners.tasks.Spots;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Serves a team's target regions and zones to vacate. The objects get {@link Spots}, and the team is planned for those
 * targets, which it shares out like any others. Each round chooses the spots in another way.
 */
public final class TeamZones {
    /** The expansions of the first rounds, for each object with a target. */
    private static final long FOR_EACH_TARGET = 150_000;

    private static final int STEP = 256;
    private static final int MOST_FRUITLESS_ROUNDS = 2 * Spots.STRATEGIES;

    private final TeamAttempt attempt;
    private final BiFunction<TeamProblem, Budget, TeamSearch> planner;
    private int round;
    private int fruitless;

    private TeamZones(TeamAttempt attempt, BiFunction<TeamProblem, Budget, TeamSearch> planner) {
        this.attempt = attempt;
        this.planner = planner;
    }

    /** The search for an attempt, with a planner for teams that have targets alone. */
    public static Task<?> plan(TeamAttempt attempt, BiFunction<TeamProblem, Budget, TeamSearch> planner) {
        double payload = attempt.team.members().stream()
                .mapToDouble(member -> member.robot().payload())
                .max()
                .orElseThrow();
        Optional<String> proof = Spots.whyImpossible(attempt.team.shared(), payload);
        if (proof.isPresent()) {
            attempt.noteProof(proof.get());
            return Task.nothing();
        }
        attempt.noteFailure(Spots.NO_ROOM);
        return Loops.whileTrue(new TeamZones(attempt, planner)::round);
    }

    /** Plans for one choice of spots, and says whether another should follow. */
    private Task<Boolean> round() {
        TeamProblem team = attempt.team;
        boolean anyTolerance =
                team.members().stream().allMatch(member -> member.goals().isEmpty());
        return Spots.choose(team.shared(), round, anyTolerance, attempt.meter)
                .then(chosen -> planFor(chosen))
                .map(any -> {
                    round++;
                    fruitless++;
                    return !attempt.isSettled() && fruitless < MOST_FRUITLESS_ROUNDS;
                });
    }

    private Task<?> planFor(Optional<Problem> withSpots) {
        if (withSpots.isEmpty()) {
            return Task.nothing();
        }
        Problem shared = withSpots.get();
        Meter meter = attempt.meter;
        long first = FOR_EACH_TARGET * (shared.targets().size() + 1);
        long share = first << Math.min(2 * (round / Spots.STRATEGIES), 20);
        Budget budget = Budget.ofExpansions(share)
                .withMemory(meter.memoryLimit())
                .cancelledWhen(() -> {
                    meter.check();
                    return false;
                });
        TeamSearch search = planner.apply(TeamProblem.of(shared, attempt.team.members()), budget);
        Task<TeamOutcome> nested = new Task<>() {
            @Override
            public Task<TeamOutcome> step() {
                Optional<TeamOutcome> outcome = search.advance(Budget.ofExpansions(STEP));
                meter.expand(STEP);
                return outcome.isPresent() ? Task.done(outcome.get()) : this;
            }
        };
        return nested.then(this::keep);
    }

    private Task<?> keep(TeamOutcome outcome) {
        if (outcome.isSolved()) {
            TeamPlan plan = TeamPlan.of(attempt.team, outcome.orElseThrow().schedules());
            return attempt.keepIfValid(plan).then(fault -> {
                fault.ifPresent(why -> attempt.noteFailure("in the last plan that was tried, " + why));
                return Task.nothing();
            });
        }
        if (outcome.status() == Status.TIMEOUT) {
            // A later round gets more expansions, so it is not in vain to go on.
            fruitless = 0;
        } else {
            attempt.noteFailure("with the last spots that were tried, " + outcome.reason());
        }
        return Task.nothing();
    }
}
