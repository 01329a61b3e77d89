package dev.namo.geometry;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.validation.PlanCheck;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Checks plans in continuous geometry. It sweeps every moving body along its whole way, samples nothing, and uses no
 * grid. Every planner of the library passes its plan through here, and yours can too.
 *
 * <p>An overlap of up to 0.1 mm counts as touching. Poses that must be equal may differ by 1 mm and 0.001 rad, and by
 * 2 cm in all over a plan. Cones and directions get 1° of slack. {@link Violation.Rule} lists the rules.
 */
public final class PlanValidator {
    private PlanValidator() {}

    /** The first rule that a plan breaks, or nothing if it is a valid solution. */
    public static Optional<Violation> check(Problem problem, Plan plan) {
        return check(problem, plan.steps());
    }

    /**
     * As {@link #check(Problem, Plan)}, for a planner that must keep to its budget. It counts no expansions.
     *
     * @throws BudgetExhaustedException if the time ends, or the search is cancelled
     */
    public static Optional<Violation> check(Problem problem, Plan plan, Meter meter) {
        Collider collider = new Collider(problem, Tolerances.OVERLAP, meter);
        return new PlanCheck(problem, collider, meter)
                .checkSolution(plan.steps())
                .map(Violation::of);
    }

    /** The first rule that the steps break, or nothing if they are a valid solution. */
    public static Optional<Violation> check(Problem problem, List<Step> steps) {
        return unbudgeted(problem).checkSolution(steps).map(Violation::of);
    }

    /** As {@link #check(Problem, List)}, for steps that need not arrive, such as the start of a plan. */
    public static Optional<Violation> checkSteps(Problem problem, List<Step> steps) {
        return unbudgeted(problem).checkSteps(steps).map(Violation::of);
    }

    /**
     * Refuses a problem whose robot starts inside something. It may touch things, be nearer than its clearance,
     * and overlap them as far as the problem {@linkplain Problem#overlap forgives}.
     *
     * @throws IllegalArgumentException naming the start and what it lies in
     */
    public static void requireLegalStart(Problem problem) {
        Collider collider = collider(problem);
        int owner = collider.robotJammedIn();
        if (owner != Collider.NOTHING) {
            throw new IllegalArgumentException(
                    "the robot starts at " + problem.start().position() + ", where it "
                            + collider.describeOverlap(collider.robot(), problem.start(), owner));
        }
    }

    private static PlanCheck unbudgeted(Problem problem) {
        return new PlanCheck(problem, collider(problem), /* meter= */ null);
    }

    private static Collider collider(Problem problem) {
        return uninterrupted(meter -> new Collider(problem, Tolerances.OVERLAP, meter));
    }

    /** Validation has no budget, so an interrupt is kept for the caller instead of ending it. */
    static <T> T uninterrupted(Function<Meter, T> work) {
        boolean interrupted = false;
        while (true) {
            try {
                T result = work.apply(Budget.unlimited().start());
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
                return result;
            } catch (BudgetExhaustedException e) {
                interrupted |= Thread.interrupted();
            }
        }
    }
}
