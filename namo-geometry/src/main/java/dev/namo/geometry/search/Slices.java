package dev.namo.geometry.search;

import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;

/** Says when a slice of a {@link Task} is over. */
public final class Slices {
    private Slices() {}

    /** Charges a slice for the expansions of a step, and says whether it allows another. */
    public static boolean allow(Meter slice, long expansions) {
        try {
            slice.expand((int) Math.min(Integer.MAX_VALUE, expansions));
            slice.check();
            return true;
        } catch (BudgetExhaustedException e) {
            return false;
        }
    }
}
