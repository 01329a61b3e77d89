package dev.namo.planners.rearrange.internal;

import dev.namo.geometry.search.Task;
import java.util.function.Supplier;

/**
 * Iterative widening. Off the tiles, showing that an object has no path can take far longer than the whole plan, so
 * every search within a stage gives up after some effort. If any did and the stage has failed, it runs again with twice
 * as much. A failure is therefore final only when nothing was left out.
 */
final class Widening {
    private static final int MOST_DOUBLINGS = 30;
    private int round;
    private long omissions;

    /** Runs a search in rounds, until it succeeds or leaves nothing out. */
    Task<Boolean> repeat(Supplier<Task<Boolean>> search) {
        long before = omissions;
        return search.get().then(solved -> {
            if (solved || omissions == before) {
                return Task.done(solved);
            }
            round++;
            return () -> repeat(search);
        });
    }

    /** The number of rounds before this one. */
    int round() {
        return round;
    }

    /** What this round allows, of something that the first allows an amount of. */
    long allow(long first) {
        return first << Math.min(round, MOST_DOUBLINGS);
    }

    /** Notes that a search has left something out. */
    void omit() {
        omissions++;
    }

    void omitIf(boolean leftOut) {
        omissions += leftOut ? 1 : 0;
    }

    /** How often that has happened. An answer that took none is final. */
    long omissions() {
        return omissions;
    }

    /** Another in the same round, which has left nothing out. */
    Widening fork() {
        Widening fork = new Widening();
        fork.round = round;
        return fork;
    }
}
