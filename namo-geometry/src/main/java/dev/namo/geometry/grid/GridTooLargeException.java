package dev.namo.geometry.grid;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;

/** Ends a search whose grid has grown past the budget's memory. The planner then tries no grid this fine. */
public final class GridTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Throws unless a table that is made at once, and soon dropped, fits in a budget's memory. */
    public static void requireRoom(Meter meter, long entries, int bytesEach) {
        MemoryAllowance memory = meter.allowance(bytesEach);
        if (entries >= Integer.MAX_VALUE || !memory.mayKeep(entries)) {
            throw new GridTooLargeException();
        }
        memory.mayKeep(0);
    }

    GridTooLargeException() {
        super("the grid is too large", null, false, false);
    }
}
