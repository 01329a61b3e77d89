package dev.namo.planners.team.internal;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Status;
import dev.namo.api.internal.CounterNames;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.api.team.TeamSearch;
import dev.namo.geometry.TeamValidator;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.search.Task;
import dev.namo.geometry.validation.Fault;
import dev.namo.geometry.validation.TeamCheck;
import dev.namo.planners.search.Reasons;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call of the team planner: its budget, the task that searches, and what that has learnt for the answer. */
public final class TeamAttempt implements TeamSearch {
    final TeamProblem team;
    final Meter meter;

    private Task<?> task;
    private @Nullable TeamOutcome outcome;
    private @Nullable TeamPlan best;
    private String reason = "";
    private boolean unreachable;

    /** A call that has done nothing yet. */
    public TeamAttempt(TeamProblem team, Budget budget, Function<TeamAttempt, Task<?>> search) {
        this.team = team;
        meter = budget.start();
        task = Task.nothing().then(begun -> checkStart()).then(checked -> search.apply(this));
        meter.pause();
    }

    private Task<?> checkStart() {
        // Preparing the walls here, under the budget, leaves none of it to the validator, which has none.
        Walls.of(team.world().fixed(), meter);
        TeamValidator.requireLegalStart(team);
        meter.check();
        return Task.nothing();
    }

    /** Searches to the end. */
    public TeamOutcome finish() {
        return searchWithin(null).orElseThrow();
    }

    @Override
    public Optional<TeamOutcome> advance(Budget slice) {
        return searchWithin(slice.start());
    }

    private Optional<TeamOutcome> searchWithin(@Nullable Meter slice) {
        if (outcome != null) {
            return Optional.of(outcome);
        }
        meter.resume();
        try {
            while (!task.isDone()) {
                long before = meter.expansions();
                task = task.step();
                if (slice != null && !allows(slice, meter.expansions() - before)) {
                    break;
                }
            }
            return task.isDone() ? Optional.of(end(Status.NOT_FOUND, reason)) : Optional.empty();
        } catch (BudgetExhaustedException e) {
            return Optional.of(end(e.status(), e.reason() + (reason.isEmpty() ? "" : "; " + reason)));
        } finally {
            meter.pause();
        }
    }

    /** Charges a step to a slice. Each counts for something, so that the validator's steps use a slice up too. */
    private static boolean allows(Meter slice, long expansions) {
        try {
            slice.expand((int) Math.max(1, Math.min(Integer.MAX_VALUE, expansions)));
            slice.check();
            return true;
        } catch (BudgetExhaustedException e) {
            return false;
        }
    }

    @Override
    public TeamOutcome stop() {
        return outcome != null ? outcome : end(Status.CANCELLED, "planning was cancelled");
    }

    private TeamOutcome end(Status failure, String why) {
        if (best != null) {
            outcome = TeamOutcome.solved(best, meter.stats());
        } else if (unreachable) {
            outcome = TeamOutcome.unsolved(Status.UNREACHABLE, reason, meter.stats());
        } else {
            String memory =
                    meter.stats().counter(CounterNames.MEMORY_LIMITS) > 0 ? "; " + Reasons.memoryLimit(meter) : "";
            outcome = TeamOutcome.unsolved(failure, why + memory, meter.stats());
        }
        // A game may keep its search for long after, and need not keep the search's tables.
        task = Task.nothing();
        return outcome;
    }

    Optional<TeamPlan> best() {
        return Optional.ofNullable(best);
    }

    /** Whether there is a plan, or a proof that there is none. */
    boolean isSettled() {
        return best != null || unreachable;
    }

    /** Notes why there is no plan so far. */
    void noteFailure(String why) {
        if (!unreachable) {
            reason = why;
        }
    }

    /** Notes a proof that there is no plan. */
    void noteProof(String proof) {
        reason = proof;
        unreachable = true;
    }

    /** Validates a plan, and makes it the answer unless it breaks a rule, which it gives. */
    Task<Optional<Fault>> keepIfValid(TeamPlan plan) {
        TeamCheck check = new TeamCheck(team, plan, meter);
        return new Task<>() {
            @Override
            public Task<Optional<Fault>> step() {
                if (!check.isFinished()) {
                    check.advance();
                    return this;
                }
                if (check.fault().isEmpty()) {
                    best = plan;
                }
                return Task.done(check.fault());
            }
        };
    }

    /** Makes a plan of the planner's own the answer. */
    Task<?> keep(TeamPlan plan) {
        return keepIfValid(plan).then(fault -> {
            if (fault.isPresent()) {
                throw new IllegalStateException(
                        "a team's plan broke a rule, which is a bug in the planner: " + fault.get());
            }
            return Task.nothing();
        });
    }

    /** Makes some schedules the answer if their times sum to less than its own. */
    Task<?> offer(Map<String, Schedule> schedules) {
        TeamPlan plan = TeamPlan.of(team, schedules);
        return best == null || plan.flowtime() < best.flowtime() - Conflicts.HEADWAY ? keep(plan) : Task.nothing();
    }
}
