package dev.namo.planners.team.internal;

import dev.namo.api.Meter;
import dev.namo.api.Planner;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Prioritized planning with restarts. Each {@link Round} serves first the robots that earlier rounds failed on or left
 * waiting longest.
 */
final class PrioritySearch {
    /** The rounds before giving up, unless the planner for one robot was cut short in the last. */
    private static final int ROUNDS = 8;

    /** A plan is slow if it takes this many times as long as the longest trip alone. Other orders are then tried. */
    private static final double SLOW = 1.5;

    /** No other order is tried after this many expansions, since large teams gain too little by one. */
    private static final int PATIENCE = 60_000;

    private final TeamAttempt attempt;
    private final TeamProblem team;
    private final Planner planner;
    private final Meter meter;
    private final TeamProofs proofs;
    private final List<Integer> servedFirst = new ArrayList<>();
    private Map<String, Schedule> kept = Map.of();
    private Set<String> open = Set.of();
    private List<TeamMember> assigned = List.of();
    private Function<TeamPlan, Task<?>> onPlan = this::keepIfQuicker;
    private int failures;

    PrioritySearch(TeamAttempt attempt, Planner planner) {
        this.attempt = attempt;
        this.planner = planner;
        team = attempt.team;
        meter = attempt.meter;
        proofs = new TeamProofs(team, planner, meter);
    }

    /** This search, for one robot that goes on from what is kept of a plan. Its first plan goes to a consumer. */
    PrioritySearch only(String id, Map<String, Schedule> given, Function<TeamPlan, Task<?>> consumer) {
        kept = given;
        open = Set.of(id);
        onPlan = consumer;
        return this;
    }

    /** Whether a round has ended without a plan. */
    boolean hasFailed() {
        return failures > 0;
    }

    /** Searches until there is a plan or a proof, or nothing is left to try. */
    Task<?> run() {
        return proofs.atSight().then(this::beginUnlessProved);
    }

    private Task<?> beginUnlessProved(Optional<String> proof) {
        if (proof.isPresent()) {
            attempt.noteProof(proof.get());
            return Task.nothing();
        }
        return GoalAssignment.of(team, planner, kept, open, meter).then(members -> {
            assigned = members;
            return round(0);
        });
    }

    private Task<?> round(int number) {
        meter.count("rounds");
        Traffic traffic = new Traffic(team, meter);
        // The assigned goals may be the trouble, so every fourth round goes without.
        List<TeamMember> members = number % 4 == 3 ? team.members() : assigned;
        Round round = new Round(traffic, new SoloPlans(planner, traffic, number, number), members, servedFirst);
        Task<?> given = open.isEmpty() ? Task.nothing() : round.keep(kept, open);
        return given.then(done -> round.separate())
                .then(done -> giveAllTargetsToOneRobot(round, number))
                .then(done -> round.run())
                .then(failure -> conclude(round, number, failure));
    }

    /** Objects that hinder each other need one planner for them all, so every other round tries that. */
    private static Task<?> giveAllTargetsToOneRobot(Round round, int number) {
        return number % 2 == 1 ? round.assignAll(number / 2) : Task.nothing();
    }

    private Task<?> conclude(Round round, int number, Optional<Round.Failure> failure) {
        if (failure.isPresent()) {
            return failed(round, number, failure.get());
        }
        TeamPlan plan = TeamPlan.of(team, round.schedules());
        servedFirst.add(slowestOfTheRest(plan));
        return onPlan.apply(plan).then(taken -> tryAnotherOrder(round, number));
    }

    private Task<?> keepIfQuicker(TeamPlan plan) {
        Optional<TeamPlan> best = attempt.best();
        return best.isEmpty() || plan.makespan() < best.get().makespan() ? attempt.keep(plan) : Task.nothing();
    }

    private int slowestOfTheRest(TeamPlan plan) {
        List<Schedule> all = List.copyOf(plan.schedules().values());
        return IntStream.range(0, all.size())
                .boxed()
                .filter(robot -> !servedFirst.contains(robot))
                .max(Comparator.comparingDouble(robot -> all.get(robot).end()))
                .orElse(-1);
    }

    private Task<?> tryAnotherOrder(Round round, int number) {
        boolean isEnough = !open.isEmpty()
                || attempt.best().orElseThrow().makespan() <= SLOW * round.longestAlone()
                || meter.expansions() > PATIENCE
                || number + 1 >= Math.min(ROUNDS, team.members().size() + 1);
        return isEnough ? Task.nothing() : round(number + 1);
    }

    private Task<?> failed(Round round, int number, Round.Failure failure) {
        int robot = failure.robot();
        boolean isNew = robot >= 0 && !servedFirst.contains(robot);
        servedFirst.add(robot);
        if (attempt.best().isPresent()) {
            return tryAnotherOrder(round, number);
        }
        attempt.noteFailure(failure.reason());
        return proofs.forTargets()
                .then(proof -> proof.isEmpty() && isNew
                        ? proofs.forRobot(team.members().get(robot))
                        : Task.done(proof))
                .then(proof -> retryUnlessProved(round, number, proof));
    }

    private Task<?> retryUnlessProved(Round round, int number, Optional<String> proof) {
        failures++;
        proof.ifPresent(attempt::noteProof);
        if (attempt.isSettled() || (number + 1 >= ROUNDS && !round.wasCutShort())) {
            return Task.nothing();
        }
        // The next round begins in a later step, so that the joint search can come in between.
        return Task.nothing().then(later -> round(number + 1));
    }
}
