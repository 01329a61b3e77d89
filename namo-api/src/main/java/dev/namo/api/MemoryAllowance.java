package dev.namo.api;

/**
 * One search's part of the memory that a {@link Budget} allows, from {@link Meter#allowance}. For those who write
 * planners: ask {@link #mayKeep} at each expansion, and forget states or give up when it says no.
 */
public final class MemoryAllowance {
    private final MemoryLedger ledger;
    private final int bytesEach;

    MemoryAllowance(MemoryLedger ledger, int bytesEach) {
        this.ledger = ledger;
        this.bytesEach = bytesEach;
    }

    /**
     * Whether the search may keep this many states in all. Searches that share a meter share its memory, and when they
     * need too much together, the largest is refused. One that has ended need not say so: its part goes to the others
     * once it has not asked for a long time, or at once if it asks for 0.
     */
    public boolean mayKeep(long states) {
        if (states < 0) {
            throw new IllegalArgumentException("states must not be negative, but is " + states);
        }
        return ledger.grants(this, states > Long.MAX_VALUE / bytesEach ? Long.MAX_VALUE : states * bytesEach);
    }
}
