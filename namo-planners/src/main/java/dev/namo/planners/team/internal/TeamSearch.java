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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One call of the team planner: rounds, each of which serves first the robots that those before it failed on. */
public final class TeamSearch {
    /** The rounds before giving up, unless the planner for one robot was cut short in the last. */
    private static final int ROUNDS = 8;

    private final TeamProblem team;
    private final Planner planner;
    private final Meter meter;
    private Map<String, Schedule> kept = Map.of();
    private @Nullable String open;
    private String reason = "";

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
            return TeamOutcome.unsolved(
                    e.status(), e.reason() + (reason.isEmpty() ? "" : "; " + reason), meter.stats());
        }
    }

    private TeamOutcome search() {
        Optional<String> proof = TeamProofs.atSight(team);
        List<Integer> favoured = new ArrayList<>();
        for (int number = 0; proof.isEmpty(); number++) {
            meter.count("rounds");
            Round round = new Round(team, planner, number, favoured, meter);
            if (open != null) {
                round.keep(kept, open);
            }
            Round.Failure failure = round.run().orElse(null);
            if (failure == null) {
                return solved(round.schedules());
            }
            reason = failure.reason();
            if (failure.robot() >= 0 && !favoured.contains(failure.robot())) {
                proof = TeamProofs.forRobot(team, team.members().get(failure.robot()), planner, meter);
            }
            favoured.add(failure.robot());
            if (proof.isEmpty() && number + 1 >= ROUNDS && !round.wasCutShort()) {
                return TeamOutcome.unsolved(Status.NOT_FOUND, reason, meter.stats());
            }
        }
        return TeamOutcome.unsolved(Status.UNREACHABLE, proof.get(), meter.stats());
    }

    private TeamOutcome solved(Map<String, Schedule> schedules) {
        kept.forEach(
                (id, schedule) -> schedules.compute(id, (unused, planned) -> id.equals(open) ? planned : schedule));
        TeamPlan plan = TeamPlan.of(team, schedules);
        TeamValidator.check(team, plan, meter).ifPresent(violation -> {
            throw open == null
                    ? new IllegalStateException(
                            "a team's plan broke a rule, which is a bug in the planner: " + violation)
                    : new IllegalArgumentException("what is kept of the plan does not suit the team: " + violation);
        });
        return TeamOutcome.solved(plan, meter.stats());
    }
}
