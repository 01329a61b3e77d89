package dev.namo.planners.team.internal;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Planner;
import dev.namo.api.Status;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.TeamValidator;
import dev.namo.geometry.collision.Walls;
import dev.namo.planners.search.Reasons;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One call of the team planner: rounds, each of which serves first the robots that those before it failed on or left
 * waiting.
 */
public final class TeamSearch {
    /** The rounds before giving up, unless the planner for one robot was cut short in the last. */
    private static final int ROUNDS = 8;

    /** A plan is slow if it takes this many times as long as the longest trip alone. Other orders are then tried. */
    private static final double SLOW = 1.5;

    /** No other order is tried after this many expansions, since large teams gain too little by one. */
    private static final int PATIENCE = 60_000;

    private final TeamProblem team;
    private final Planner planner;
    private final Meter meter;
    private Map<String, Schedule> kept = Map.of();
    private @Nullable String open;
    private String reason = "";
    private @Nullable TeamPlan best;

    /** A call whose clock starts now. */
    public TeamSearch(TeamProblem team, Planner planner, Budget budget) {
        this.team = team;
        this.planner = planner;
        meter = budget.start();
    }

    /** Plans all robots. */
    public TeamOutcome plan() {
        return within(this::search);
    }

    /** Plans one robot from a time on, while the others keep to a plan. */
    public TeamOutcome replan(TeamPlan plan, String id, double seconds) {
        return within(() -> {
            open = id;
            kept = KeptSteps.of(team, plan, id, seconds, meter);
            return search();
        });
    }

    private TeamOutcome within(Supplier<TeamOutcome> search) {
        try {
            // Preparing the walls here, under the budget, leaves none of it to the validator, which has none.
            Walls.of(team.world().fixed(), meter);
            TeamValidator.requireLegalStart(team);
            return search.get();
        } catch (BudgetExhaustedException e) {
            return best != null
                    ? TeamOutcome.solved(best, meter.stats())
                    : TeamOutcome.unsolved(
                            e.status(),
                            e.reason() + (reason.isEmpty() ? "" : "; " + reason) + atMemoryLimit(),
                            meter.stats());
        }
    }

    private String atMemoryLimit() {
        return meter.stats().counter("memoryLimits") > 0 ? "; " + Reasons.memoryLimit(meter) : "";
    }

    private TeamOutcome search() {
        TeamProofs proofs = new TeamProofs(team, planner, meter);
        Optional<String> proof = proofs.atSight();
        List<Integer> favoured = new ArrayList<>();
        for (int number = 0; proof.isEmpty(); number++) {
            meter.count("rounds");
            Round round = new Round(team, planner, number, favoured, meter);
            if (open != null) {
                round.keep(kept, open);
            }
            Round.Failure failure = round.run().orElse(null);
            if (failure == null || best != null) {
                favoured.add(failure == null ? offer(round.schedules(), favoured) : failure.robot());
                TeamPlan plan = Objects.requireNonNull(best);
                if (open != null
                        || plan.makespan() <= SLOW * round.longestAlone()
                        || meter.expansions() > PATIENCE
                        || number + 1 >= Math.min(ROUNDS, team.members().size() + 1)) {
                    return TeamOutcome.solved(plan, meter.stats());
                }
                continue;
            }
            reason = failure.reason();
            proof = proofs.forTargets();
            if (proof.isEmpty() && failure.robot() >= 0 && !favoured.contains(failure.robot())) {
                proof = proofs.forRobot(team.members().get(failure.robot()));
            }
            favoured.add(failure.robot());
            if (proof.isEmpty() && number + 1 >= ROUNDS && !round.wasCutShort()) {
                return TeamOutcome.unsolved(Status.NOT_FOUND, reason + atMemoryLimit(), meter.stats());
            }
        }
        return TeamOutcome.unsolved(Status.UNREACHABLE, proof.get(), meter.stats());
    }

    /**
     * Validates a plan and keeps it if it is the quickest. Gives the slowest robot that has not been served first yet.
     */
    private int offer(Map<String, Schedule> schedules, List<Integer> favoured) {
        kept.forEach(
                (id, schedule) -> schedules.compute(id, (unused, planned) -> id.equals(open) ? planned : schedule));
        TeamPlan plan = TeamPlan.of(team, schedules);
        TeamValidator.check(team, plan, meter).ifPresent(violation -> {
            throw open == null
                    ? new IllegalStateException(
                            "a team's plan broke a rule, which is a bug in the planner: " + violation)
                    : new IllegalArgumentException("what is kept of the plan does not suit the team: " + violation);
        });
        best = best == null || plan.makespan() < best.makespan() ? plan : best;
        List<Schedule> all = List.copyOf(plan.schedules().values());
        return IntStream.range(0, all.size())
                .boxed()
                .filter(robot -> !favoured.contains(robot))
                .max(Comparator.comparingDouble(robot -> all.get(robot).end()))
                .orElse(-1);
    }
}
