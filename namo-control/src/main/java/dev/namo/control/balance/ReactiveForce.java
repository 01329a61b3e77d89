package dev.namo.control.balance;

import dev.namo.control.internal.Check;

/**
 * The strategy that an {@link ObjectModel} is compared with (8.3.3): the force felt in the last cycle is taken to last.
 * It needs no model, and so serves while the data for one is gathered.
 */
public final class ReactiveForce {
    private double sum;
    private int count;
    private double estimate;

    /** Starts with no force. */
    public ReactiveForce() {}

    /** Takes one reading of the force along one axis. */
    public void sense(double force) {
        sum += Check.finite("force", force);
        count++;
    }

    /**
     * Ends a cycle, and returns the force to expect from now on: its readings' mean, or the last one if it had none.
     */
    public double nextCycle() {
        if (count > 0) {
            estimate = sum / count;
            sum = 0;
            count = 0;
        }
        return estimate;
    }
}
