package dev.namo.planners.search;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Status;

/** Hands a part of a task to a planner, at the expense of the task's budget. */
public final class Delegation {
    private Delegation() {}

    /**
     * Plans a part with at most some expansions. A timeout in the outcome means that those were used.
     *
     * @throws BudgetExhaustedException if the whole task's budget ends
     */
    public static Outcome plan(Planner planner, Problem part, int expansions, Meter meter) {
        int allowed = (int) Math.min(expansions, meter.expansionsLeft());
        Budget share = Events.passedOn(meter, Budget.ofExpansions(allowed).withMemory(meter.memory()));
        Outcome outcome = planner.plan(part, share.cancelledWhen(() -> {
            meter.check();
            return false;
        }));
        meter.expand((int) outcome.stats().expansions());
        meter.check();
        if (allowed < expansions && outcome.status() == Status.TIMEOUT) {
            // The part wanted more than the task had left.
            meter.expand((int) meter.expansionsLeft() + 1);
        }
        return outcome;
    }
}
