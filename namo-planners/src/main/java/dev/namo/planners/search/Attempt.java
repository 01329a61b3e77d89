package dev.namo.planners.search;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.collision.Walls;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** One call of a planner: its problem, its budget, and what it has learnt for the answer. */
public final class Attempt {
    private static final Logger LOG = Logs.of(Attempt.class);

    private final Problem problem;
    private final Meter meter;
    private final Diagnosis diagnosis = new Diagnosis();
    private @Nullable Plan best;
    private @Nullable Plan latest;
    private boolean unreachable;
    private boolean cutShort;

    private Attempt(Problem problem, Meter meter) {
        this.problem = problem;
        this.meter = meter;
    }

    /** Runs a planner that brings the robot to its goal, and turns whatever happens into an outcome. */
    public static Outcome run(String planner, Problem problem, Budget budget, Consumer<Attempt> search) {
        if (!problem.targets().isEmpty()) {
            throw new UnsupportedProblemException(planner + " brings the robot to a goal, but this problem has targets"
                    + " for objects, which auto, lplan, elplan and push-search serve");
        }
        return runWithTargets(planner, problem, budget, search);
    }

    /** As {@link #run}, for a planner that brings objects to their targets too. */
    public static Outcome runWithTargets(String planner, Problem problem, Budget budget, Consumer<Attempt> search) {
        Attempt attempt = new Attempt(problem, budget.start());
        Status failure = Status.NOT_FOUND;
        String reason = planner + " ran out of things to try";
        try {
            // Preparing the walls here, under the budget, leaves none of it to the validator, which has none.
            Walls.of(problem.world().fixed(), attempt.meter);
            PlanValidator.requireLegalStart(problem);
            attempt.meter.check();
            if (isSolved(problem)) {
                attempt.offer(List.of());
            } else {
                search.accept(attempt);
            }
        } catch (BudgetExhaustedException e) {
            failure = e.status();
            reason = e.reason();
        }
        Outcome outcome = attempt.outcome(failure, reason);
        LOG.debug("{}: {}; {}", planner, outcome, outcome.stats());
        return outcome;
    }

    private static boolean isSolved(Problem problem) {
        return problem.targets().isEmpty()
                ? problem.goal().orElseThrow().isMetBy(problem.start(), problem.tolerance())
                : PlanValidator.check(problem, List.of()).isEmpty();
    }

    private Outcome outcome(Status failure, String reason) {
        if (best != null) {
            return new Outcome.Solved(best, meter.stats());
        }
        return unreachable
                ? new Outcome.Unsolved(Status.UNREACHABLE, diagnosis.toString(), meter.stats())
                : new Outcome.Unsolved(
                        failure, diagnosis.isEmpty() ? reason : reason + "; " + diagnosis, meter.stats());
    }

    /** The problem. */
    public Problem problem() {
        return problem;
    }

    /** The budget. */
    public Meter meter() {
        return meter;
    }

    /** Why there is no plan, as far as is known. */
    public Diagnosis diagnosis() {
        return diagnosis;
    }

    /** The best plan so far. */
    public Optional<Plan> best() {
        return Optional.ofNullable(best);
    }

    /** The plan that was offered last. */
    public Optional<Plan> latest() {
        return Optional.ofNullable(latest);
    }

    /** Validates a solution, and keeps it if it is the best so far. */
    public void offer(List<Step> steps) {
        Plan plan = Plan.of(problem.world(), problem.start(), steps);
        PlanValidator.check(problem, plan, meter).ifPresent(violation -> {
            throw new IllegalStateException("a plan broke a rule, which is a bug in the planner or in the action space "
                    + problem.actions() + ": " + violation);
        });
        Events.plan(meter, plan);
        latest = plan;
        if (best == null || PlanOrder.BEST_FIRST.compare(plan, best) < 0) {
            best = plan;
        }
    }

    /** Lets the latest plan take the place of one that it was made to replace, unless it moves more objects. */
    public void preferLatestTo(Plan earlier) {
        if (earlier.equals(best)
                && latest != null
                && latest.movedObjects().size() <= earlier.movedObjects().size()) {
            best = latest;
        }
    }

    /** Notes that a search left something untried to keep within its level's effort. */
    public void noteCutShort() {
        cutShort = true;
    }

    /** Whether a search was cut short since this was last asked. */
    boolean wasCutShort() {
        boolean was = cutShort;
        cutShort = false;
        return was;
    }

    /** Notes a proof that there is no plan. */
    public void noteUnreachable(String why) {
        unreachable = true;
        diagnosis.replace(why);
    }
}
