package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.shortening.Shortening;
import dev.namo.planners.tasks.TaskSearch;
import dev.namo.planners.tiles.questions.NearestTile;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/**
 * The default planner, any planner by its name, and what else can be asked than one plan. Other planners have
 * constructors.
 */
public final class Planners {
    private Planners() {}

    /** The planner to use unless there is a reason for another. */
    public static AutoPlanner auto() {
        return new AutoPlanner(false);
    }

    /**
     * The planner with a {@linkplain Planner#name name}, with its default settings. It is one of the library's, or one
     * that the class path or the module path provides as a {@link Planner} service. Providers are looked up anew on
     * each call, with the thread's context class loader.
     *
     * @throws IllegalArgumentException if several planners have the name, or none; the message then lists the names,
     *     and says which providers could not be loaded
     */
    public static Planner named(String name) {
        return new Catalogue().named(name);
    }

    /** The names that {@link #named} knows, the library's first. A provider that cannot be loaded is logged. */
    public static List<String> names() {
        return new Catalogue().names();
    }

    /**
     * A plan that is at least as good as a given one, from any planner: moves that were not needed are dropped, and the
     * rest are merged and shortened. Objects with targets move as they did, and the plan of a robot
     * with a step is left as it is, as is one with {@code via}, a target region or a zone to vacate. When the budget
     * ends, the result is the plan as it was given.
     *
     * @throws IllegalArgumentException if the plan is no valid solution of the problem
     */
    public static Plan shorten(Problem problem, Plan plan, Budget budget) {
        PlanValidator.check(problem, plan).ifPresent(violation -> {
            throw new IllegalArgumentException("only a valid plan can be shortened, but " + violation);
        });
        Outcome outcome = new Attempt("shortening", problem, budget, attempt -> {
                    attempt.offer(plan.steps());
                    return problem.robot().step().isPresent() || TaskSearch.isNeeded(problem)
                            ? Task.done(false)
                            : Shortening.of(attempt, plan, Long.MAX_VALUE);
                })
                .finish();
        return outcome.isSolved() ? outcome.orElseThrow() : plan;
    }

    /**
     * Where {@link #auto} has found no plan, the steps that get the robot nearest to its goal in a straight line,
     * moving objects if that helps. Targets for objects and {@code via} are left aside. When the budget ends, the
     * result is the best so far.
     *
     * @throws IllegalArgumentException if the robot starts inside something
     */
    public static PartialPlan partial(Problem problem, Budget budget) {
        return startPartial(problem, budget).finish();
    }

    /** As {@link #partial}, to be advanced a slice at a time. The budget is for all the slices together.
     *
     * @throws IllegalArgumentException if the robot starts inside something */
    public static Query<PartialPlan> startPartial(Problem problem, Budget budget) {
        if (!problem.via().isEmpty()) {
            return startPartial(problem.toBuilder().clearVia().build(), budget);
        }
        PlanValidator.requireLegalStart(problem);
        Meter meter = budget.start();
        if (problem.hasGoal() && problem.robot().step().isEmpty()) {
            NearestApproach approach = new NearestApproach(auto(), problem, meter);
            return partialQuery(problem, meter, Task.later(approach::task), approach::steps);
        }
        NearestTile nearest = problem.hasGoal() ? NearestTile.of(problem).orElse(null) : null;
        if (nearest != null) {
            return partialQuery(problem, meter, Task.later(() -> nearest.task(meter)), nearest::steps);
        }
        return partialQuery(problem, meter, Task.nothing(), List::of);
    }

    private static Query<PartialPlan> partialQuery(
            Problem problem, Meter meter, Task<?> search, Supplier<List<Step>> stepsSoFar) {
        Supplier<PartialPlan> soFar = () -> validated(problem, stepsSoFar.get());
        return new Query<>(meter, search.map(any -> soFar.get()), soFar);
    }

    private static PartialPlan validated(Problem problem, List<Step> steps) {
        PlanValidator.checkSteps(problem, steps).ifPresent(violation -> {
            throw new IllegalStateException("a partial plan broke a rule, which is a bug in the planner: " + violation);
        });
        Plan plan = Plan.of(problem.world(), problem.start(), steps);
        return new PartialPlan(
                plan,
                problem.hasGoal() ? GoalSamples.distance(problem, plan.end().position()) : 0);
    }

    /**
     * Plans that trade the robot's way against the objects' {@linkplain Plan#work work}, none better than another on
     * both, the shortest first. Terrain and doors count in the way, and the problem's objective is set aside. It looks
     * for each plan that is the cheapest at some prices, and keeps the others that it comes across. When the budget
     * ends the list is as far as it got, and it is empty if there is no plan.
     */
    public static List<Plan> tradeOffs(Problem problem, Budget budget) {
        return startTradeOffs(problem, budget).finish();
    }

    /** As {@link #tradeOffs}, to be advanced a slice at a time. The budget is for all the slices together. */
    public static Query<List<Plan>> startTradeOffs(Problem problem, Budget budget) {
        return TradeOffs.of(auto(), problem, budget);
    }

    /**
     * Plans for some time on this thread and throws the plans away, so that the first real query does not pay for
     * loading and compiling classes. A game calls it on its loading screen, for a second or so.
     *
     * @param samples problems like the real ones; without any, it uses furnished floors and a level of tiles
     */
    public static void warmUp(Duration time, Problem... samples) {
        WarmUp.run(time, List.of(samples));
    }
}
