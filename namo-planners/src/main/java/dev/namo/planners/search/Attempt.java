package dev.namo.planners.search;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.internal.CounterNames;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.Violation;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.search.Slices;
import dev.namo.geometry.search.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call of a planner: its problem, its budget, the task that searches, and what that has learnt for the answer. */
public final class Attempt implements Search {
    private final String planner;
    private final Problem problem;
    private final Meter meter;
    private final Diagnosis diagnosis = new Diagnosis();
    private Task<?> task;
    private @Nullable Outcome outcome;
    private @Nullable Plan best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private @Nullable Plan latest;
    private boolean unreachable;
    private boolean hopeless;
    private final Map<Long, List<Pose>> walks = new HashMap<>();
    private final Switches switches;
    private double bound = Double.POSITIVE_INFINITY;
    private @Nullable Found found;
    private @Nullable Stage running;
    private @Nullable Stage winner;

    /**
     * A plan that was offered.
     *
     * @param stage the stage of {@code auto} that offered it, or null for another planner
     */
    public record Found(Plan plan, double cost, @Nullable Stage stage) {}

    /**
     * A call that has done nothing yet.
     *
     * @param search makes the task that offers plans, unless the start solves the problem
     */
    public Attempt(String planner, Problem problem, Budget budget, Function<Attempt, Task<?>> search) {
        this(planner, problem, budget, Switches.ALL_ON, search);
    }

    /** The same for {@code auto}, with some of its stages switched off. */
    public Attempt(
            String planner, Problem problem, Budget budget, Switches switches, Function<Attempt, Task<?>> search) {
        this.switches = switches;
        this.planner = planner;
        this.problem = problem;
        this.meter = budget.start();
        this.task = Task.later(() -> begin(search));
        meter.pause();
    }

    private Task<?> begin(Function<Attempt, Task<?>> search) {
        // Preparing the walls here, under the budget, leaves none of it to the validator, which has none.
        Walls.of(problem.world().fixed(), meter);
        PlanValidator.requireLegalStart(problem);
        meter.check();
        if (mayBeSolved() && PlanValidator.check(problem, List.of()).isEmpty()) {
            offer(List.of());
            return Task.nothing();
        }
        return search.apply(this);
    }

    private boolean mayBeSolved() {
        return problem.goals().size() != 1
                || !problem.goalRegions().isEmpty()
                || problem.goals().get(0).isMetBy(problem.start(), problem.tolerance());
    }

    /** Searches to the end. */
    public Outcome finish() {
        return searchWithin(null).orElseThrow();
    }

    @Override
    public Optional<Outcome> advance(Budget slice) {
        return searchWithin(slice.start());
    }

    private Optional<Outcome> searchWithin(@Nullable Meter slice) {
        if (outcome != null) {
            return Optional.of(outcome);
        }
        meter.resume();
        try {
            while (!task.isDone()) {
                long before = meter.expansions();
                task = task.step();
                boolean isSliceOver = slice != null && !Slices.allow(slice, meter.expansions() - before);
                if (isSliceOver && !task.isDone()) {
                    return Optional.empty();
                }
            }
            return Optional.of(end(Status.NOT_FOUND, planner + " ran out of things to try"));
        } catch (BudgetExhaustedException e) {
            return Optional.of(end(e.status(), e.reason()));
        } catch (GridTooLargeException e) {
            return Optional.of(end(Status.NOT_FOUND, planner + " gave up"));
        } finally {
            meter.pause();
        }
    }

    @Override
    public Outcome stop() {
        return outcome != null ? outcome : end(Status.CANCELLED, "planning was cancelled");
    }

    private Outcome end(Status failure, String reason) {
        if (meter.stats().counter("gridsTooLarge") > 0) {
            diagnosis.note("a finer grid would be too large");
        }
        if (meter.stats().counter(CounterNames.MEMORY_LIMITS) > 0) {
            diagnosis.note(Reasons.memoryLimit(meter));
        }
        if (winner != null) {
            meter.count(CounterNames.STAGE_PREFIX + winner.label());
        }
        if (best != null) {
            outcome = new Outcome.Solved(best, meter.stats());
        } else if (unreachable) {
            outcome = new Outcome.Unsolved(Status.UNREACHABLE, diagnosis.toString(), meter.stats());
        } else {
            outcome = new Outcome.Unsolved(
                    failure, diagnosis.isEmpty() ? reason : reason + "; " + diagnosis, meter.stats());
        }
        // A game may keep its search for long after, and need not keep the search's tables.
        task = Task.nothing();
        if (best == null) {
            // Looking for a logger opens every jar on the class path, which a first plan should not wait for.
            Logs.of(Attempt.class).debug("{}: {}; {}", planner, outcome, outcome.stats());
        }
        return outcome;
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

    /** The walks that any stage has found, by a hash of the layout and the two ends. */
    Map<Long, List<Pose>> walks() {
        return walks;
    }

    /** Has walks searched anew, as they must be for a finer grid to find shorter ones. */
    public void forgetWalks() {
        walks.clear();
    }

    /** The best plan so far. */
    public Optional<Plan> best() {
        return Optional.ofNullable(best);
    }

    /** The cost of the best plan so far, or infinity. */
    public double bestCost() {
        return bestCost;
    }

    /** Whether there is a plan, or a proof that there is none. */
    public boolean isSettled() {
        return best != null || unreachable;
    }

    /** Whether there is a proof that there is no plan. */
    public boolean isUnreachable() {
        return unreachable;
    }

    /** The plan that was offered last. */
    public Optional<Plan> latest() {
        return Optional.ofNullable(latest);
    }

    /**
     * Validates a solution, and keeps it if it is the best so far. One of infinite cost is forbidden, and never kept.
     */
    public void offer(List<Step> steps) {
        Plan plan = Plan.of(problem.world(), problem.start(), steps);
        Optional<Violation> violation = PlanValidator.check(problem, plan, meter);
        if (violation.isPresent()) {
            throw new IllegalStateException("a plan broke a rule, which is a bug in the planner or in the action space "
                    + problem.actions() + ": " + violation.get());
        }
        latest = plan;
        double cost = PlanCosts.of(problem, plan.steps());
        if (Double.isInfinite(cost)) {
            diagnosis.note("a way was found that the objective forbids");
            return;
        }
        Events.plan(meter, plan);
        if (cost < bound) {
            bound = cost;
            found = new Found(plan, cost, running);
        }
        if (best == null || cost < bestCost) {
            best = plan;
            bestCost = cost;
            winner = running;
        }
    }

    /**
     * What a plan must cost less than to be worth searching for. That is the best plan's cost, unless {@link
     * #searchBelow} has raised it.
     */
    public double bound() {
        return bound;
    }

    /** Sets the bound. A plan that costs more than the best one may still be the cheaper once it has been improved. */
    public void searchBelow(double cost) {
        bound = cost;
        found = null;
    }

    /** The cheapest plan that has been offered below the bound since that was last set. */
    public Optional<Found> found() {
        return Optional.ofNullable(found);
    }

    /** The stage of {@code auto} that found the best plan, or null. */
    public @Nullable Stage winner() {
        return winner;
    }

    /** What is switched off. */
    public Switches switches() {
        return switches;
    }

    /** A task whose plans count as those of a stage. */
    public <T> Task<T> as(@Nullable Stage stage, Task<T> task) {
        return () -> {
            Stage outer = running;
            running = stage;
            Task<T> left = task.step();
            running = outer;
            return left.isDone() ? left : as(stage, left);
        };
    }

    /** Notes why the action space cannot finish the task. That proves nothing, but no search need go on. */
    public void noteHopeless(String why) {
        hopeless = true;
        diagnosis.replace(why);
    }

    /** Whether no search need go on, since there is a proof that there is no plan, or no hope of one. */
    public boolean isHopeless() {
        return hopeless || unreachable;
    }

    /** Notes a proof that there is no plan. */
    public void noteUnreachable(String why) {
        unreachable = true;
        diagnosis.replace(why);
    }
}
