package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.geometry.PlanValidator;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches for a plan a slice at a time, in each of some problems in turn until one has a plan. */
final class Fallbacks {
    private final Tuning tuning;
    private final Iterator<Problem> problems;
    private final Budget budget;
    private @Nullable Problem problem;
    private @Nullable Search search;
    private @Nullable Found found;
    private String failure = "there is no room to get there";

    /** A plan, and the problem that it solves. */
    record Found(Problem problem, Plan plan) {}

    /** The search of some problems, each with a budget. They are not asked for until their turn. */
    Fallbacks(Tuning tuning, Stream<Problem> problems, Budget budget) {
        this.tuning = tuning;
        this.problems = problems.iterator();
        this.budget = budget;
    }

    /** Searches for one slice, and says whether the search is over. */
    boolean advance() {
        if (search == null || problem == null) {
            if (!problems.hasNext()) {
                return true;
            }
            problem = problems.next();
            try {
                PlanValidator.requireLegalStart(problem);
            } catch (IllegalArgumentException inside) {
                failure = String.valueOf(inside.getMessage());
                return false;
            }
            search = tuning.planner().start(problem, budget);
        }
        Outcome outcome = search.advance(tuning.slice()).orElse(null);
        if (outcome != null) {
            search = null;
            found = outcome.isSolved() ? new Found(problem, outcome.orElseThrow()) : null;
            failure = outcome.toString();
        }
        return found != null;
    }

    Optional<Found> found() {
        return Optional.ofNullable(found);
    }

    /** Why the last problem has no plan. */
    String failure() {
        return failure;
    }
}
