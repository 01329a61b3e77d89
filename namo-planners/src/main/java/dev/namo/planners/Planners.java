package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.geometry.PlanValidator;
import dev.namo.planners.keyhole.BreadthFirst;
import dev.namo.planners.keyhole.KeyholeGraphPlanner;
import dev.namo.planners.keyhole.SelectConnect;
import dev.namo.planners.randomtree.RandomTree;
import dev.namo.planners.rearrange.ElPlan;
import dev.namo.planners.rearrange.LPlan;
import dev.namo.planners.rearrange.PushSearch;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Shortening;
import java.util.List;
import java.util.stream.Stream;

/** The library's planners. Each one's {@code toString} is its name. */
public final class Planners {
    private Planners() {}

    /** The planner to use unless there is a reason for another. */
    public static AutoPlanner auto() {
        return new AutoPlanner(false);
    }

    /** The fewest objects, then the least work, when each keyhole has one object. */
    public static KeyholeGraphPlanner keyholeGraph() {
        return new KeyholeGraphPlanner();
    }

    /** A greedy route that trades distance against effort, when each keyhole has one object. */
    public static SelectConnect selectConnect() {
        return new SelectConnect();
    }

    /** Exhaustive search, for tiny worlds. */
    public static BreadthFirst breadthFirst() {
        return new BreadthFirst();
    }

    /** Random moves, for any class of problem. */
    public static RandomTree randomTree() {
        return new RandomTree();
    }

    /**
     * A plan that is at least as good as a given one, from any planner: moves that were not needed are dropped, and the
     * rest are merged and shortened. Objects with targets move as they did, and a plan that moves several objects at
     * once is left as it is. When the budget ends, the result is the plan as it was given.
     *
     * @throws IllegalArgumentException if the plan is no valid solution of the problem
     */
    public static Plan shorten(Problem problem, Plan plan, Budget budget) {
        PlanValidator.check(problem, plan).ifPresent(violation -> {
            throw new IllegalArgumentException("only a valid plan can be shortened, but " + violation);
        });
        Outcome outcome = Attempt.runWithTargets("shortening", problem, budget, attempt -> {
            attempt.offer(plan.steps());
            Shortening.ofLatest(attempt, Long.MAX_VALUE);
        });
        return outcome.isSolved() ? outcome.orElseThrow() : plan;
    }

    /** Each object to its target in one go, in an order that is searched for. */
    public static LPlan lplan() {
        return new LPlan();
    }

    /** As {@link #lplan}, after moving aside what is in the way. */
    public static ElPlan elplan() {
        return new ElPlan();
    }

    /** A complete search over single pushes, for objects with targets. */
    public static PushSearch pushSearch() {
        return new PushSearch();
    }

    /** The names that {@link #named} knows. */
    public static List<String> names() {
        return all().map(Planner::toString).toList();
    }

    /** The planner with a name, with its default settings. */
    public static Planner named(String name) {
        return all().filter(planner -> planner.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no planner \"" + name + "\"; there are " + String.join(", ", names())));
    }

    private static Stream<Planner> all() {
        return Stream.of(
                auto(), selectConnect(), keyholeGraph(), breadthFirst(), randomTree(), lplan(), elplan(), pushSearch());
    }
}
