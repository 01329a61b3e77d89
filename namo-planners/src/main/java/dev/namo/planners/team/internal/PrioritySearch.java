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
 * Planning by priority: rounds, each of which serves first the robots that those before it failed on or left waiting.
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
    private final List<Integer> favoured = new ArrayList<>();
    private Map<String, Schedule> kept = Map.of();
    private Set<String> open = Set.of();
    private List<TeamMember> dealt = List.of();
    private Function<TeamPlan, Task<Boolean>> taker = this::keepIfQuicker;
    private int failures;

    PrioritySearch(TeamAttempt attempt, Planner planner) {
        this.attempt = attempt;
        this.planner = planner;
        team = attempt.team;
        meter = attempt.meter;
        proofs = new TeamProofs(team, planner, meter);
    }

    /** This search, for one robot that goes on from what is kept of a plan. Its first plan goes to a taker. */
    PrioritySearch only(String id, Map<String, Schedule> given, Function<TeamPlan, Task<Boolean>> planTaker) {
        kept = given;
        open = Set.of(id);
        taker = planTaker;
        return this;
    }

    /** Whether a round has ended without a plan. */
    boolean hasFailed() {
        return failures > 0;
    }

    /** Searches until there is a plan or a proof, or nothing is left to try. */
    Task<Boolean> run() {
        return proofs.atSight().then(proof -> {
            if (proof.isPresent()) {
                return Task.done(attempt.noteProof(proof));
            }
            return GoalDealing.of(team, planner, kept, open, meter).then(members -> {
                dealt = members;
                return round(0);
            });
        });
    }

    private Task<Boolean> round(int number) {
        meter.count("rounds");
        Traffic traffic = new Traffic(team, meter);
        // The places that were dealt may be the trouble, so some rounds go without.
        List<TeamMember> members = number % 4 == 3 ? team.members() : dealt;
        Round round = new Round(traffic, new SoloPlans(planner, traffic, number, number), members, favoured);
        return (open.isEmpty() ? Task.done(true) : round.keep(kept, open))
                .then(any -> round.separate())
                .then(any -> number % 2 == 1 ? round.assignAll(number / 2) : Task.done(false))
                .then(any -> round.run())
                .then(failure -> failure.isPresent() ? failed(round, number, failure.get()) : solved(round, number));
    }

    private Task<Boolean> solved(Round round, int number) {
        TeamPlan plan = TeamPlan.of(team, round.schedules());
        favoured.add(slowestNotFavoured(plan));
        return taker.apply(plan).then(any -> tryAnotherOrder(round, number));
    }

    private Task<Boolean> keepIfQuicker(TeamPlan plan) {
        Optional<TeamPlan> best = attempt.best();
        return best.isEmpty() || plan.makespan() < best.get().makespan() ? attempt.keep(plan) : Task.done(false);
    }

    private int slowestNotFavoured(TeamPlan plan) {
        List<Schedule> all = List.copyOf(plan.schedules().values());
        return IntStream.range(0, all.size())
                .boxed()
                .filter(robot -> !favoured.contains(robot))
                .max(Comparator.comparingDouble(robot -> all.get(robot).end()))
                .orElse(-1);
    }

    private Task<Boolean> tryAnotherOrder(Round round, int number) {
        boolean isEnough = !open.isEmpty()
                || attempt.best().orElseThrow().makespan() <= SLOW * round.longestAlone()
                || meter.expansions() > PATIENCE
                || number + 1 >= Math.min(ROUNDS, team.members().size() + 1);
        return isEnough ? Task.done(true) : round(number + 1);
    }

    private Task<Boolean> failed(Round round, int number, Round.Failure failure) {
        int robot = failure.robot();
        boolean isNew = robot >= 0 && !favoured.contains(robot);
        favoured.add(robot);
        if (attempt.best().isPresent()) {
            return tryAnotherOrder(round, number);
        }
        attempt.noteFailure(failure.reason());
        return proofs.forTargets()
                .then(proof -> proof.isEmpty() && isNew
                        ? proofs.forRobot(team.members().get(robot))
                        : Task.done(proof))
                .then(proof -> {
                    failures++;
                    if (attempt.noteProof(proof) || (number + 1 >= ROUNDS && !round.wasCutShort())) {
                        return Task.done(false);
                    }
                    return () -> round(number + 1);
                });
    }
}
