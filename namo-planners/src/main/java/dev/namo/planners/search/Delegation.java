package dev.namo.planners.search;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.PlacementCost;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.search.Task;
import java.util.Optional;

/** Hands a part of a task to a planner, at the expense of the task's budget. */
public final class Delegation {
    /** The expansions of one step of a part. */
    private static final int STEP = 64;

    private Delegation() {}

    /**
     * Plans a part with at most some expansions. A timeout in the outcome means that those were used.
     *
     * @throws BudgetExhaustedException if the whole task's budget ends
     */
    public static Outcome plan(Planner planner, Problem part, int expansions, Meter meter) {
        int allowed = (int) Math.min(expansions, meter.expansionsLeft());
        return settle(planner.plan(part, share(allowed, meter)), 0, allowed < expansions, meter);
    }

    /** The same in small steps, if the planner can pause. */
    public static Task<Outcome> start(Planner planner, Problem part, int expansions, Meter meter) {
        int allowed = (int) Math.min(expansions, meter.expansionsLeft());
        Search search = planner.start(part, share(allowed, meter));
        return new Task<>() {
            private long charged;

            @Override
            public Task<Outcome> step() {
                Optional<Outcome> outcome = search.advance(Budget.ofExpansions(STEP));
                if (outcome.isPresent()) {
                    return Task.done(settle(outcome.get(), charged, allowed < expansions, meter));
                }
                meter.expand(STEP);
                charged += STEP;
                return this;
            }
        };
    }

    /** A problem in a world in which things have been moved since. */
    public static Problem.Builder later(Problem problem, World world) {
        Problem.Builder later = problem.toBuilder().world(world);
        // A placement cost is promised the world as it was before anything moved.
        return problem.placementCost().equals(PlacementCost.NONE)
                ? later
                : later.placementCost((moved, placed) -> problem.placementCost().of(problem.world(), placed));
    }

    private static Budget share(int expansions, Meter meter) {
        return Events.passedOn(meter, Budget.ofExpansions(expansions).withMemory(meter.memoryLimit()))
                .cancelledWhen(() -> {
                    meter.check();
                    return false;
                });
    }

    private static Outcome settle(Outcome outcome, long charged, boolean cutShort, Meter meter) {
        meter.expand((int) Math.max(0, outcome.stats().expansions() - charged));
        meter.check();
        if (cutShort && outcome.status() == Status.TIMEOUT) {
            // The part wanted more than the task had left.
            meter.expand((int) meter.expansionsLeft() + 1);
        }
        return outcome;
    }
}
