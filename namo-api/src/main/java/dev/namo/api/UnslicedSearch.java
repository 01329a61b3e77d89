package dev.namo.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The search of a planner that cannot pause. It runs to its end in the first slice. */
final class UnslicedSearch implements Search {
    private final Planner planner;
    private final Problem problem;
    private final Budget budget;
    private @Nullable Outcome outcome;

    UnslicedSearch(Planner planner, Problem problem, Budget budget) {
        this.planner = planner;
        this.problem = problem;
        this.budget = budget;
    }

    @Override
    public Optional<Outcome> advance(Budget slice) {
        if (outcome == null) {
            outcome = planner.plan(problem, budget);
        }
        return Optional.of(outcome);
    }

    @Override
    public Outcome stop() {
        if (outcome == null) {
            outcome = new Outcome.Unsolved(
                    Status.CANCELLED, "planning was cancelled", budget.start().stats());
        }
        return outcome;
    }
}
