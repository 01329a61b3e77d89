package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Shortening;
import java.util.List;

/** The default planner, any planner by its name, and the shortening of plans. Other planners have constructors. */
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
     * with a step is left as it is. When the budget ends, the result is the plan as it was given.
     *
     * @throws IllegalArgumentException if the plan is no valid solution of the problem
     */
    public static Plan shorten(Problem problem, Plan plan, Budget budget) {
        PlanValidator.check(problem, plan).ifPresent(violation -> {
            throw new IllegalArgumentException("only a valid plan can be shortened, but " + violation);
        });
        Outcome outcome = new Attempt("shortening", problem, budget, attempt -> {
                    attempt.offer(plan.steps());
                    return problem.robot().step().isPresent()
                            ? Task.done(false)
                            : Shortening.of(attempt, plan, Long.MAX_VALUE);
                })
                .finish();
        return outcome.isSolved() ? outcome.orElseThrow() : plan;
    }
}
