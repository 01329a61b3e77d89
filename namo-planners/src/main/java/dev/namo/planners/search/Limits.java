package dev.namo.planners.search;

import dev.namo.api.Meter;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.search.Task;

/** Ends one task early, where the search that it is part of can go on without it. */
public final class Limits {
    private Limits() {}

    /** How a task under a limit ended. */
    public enum End {
        /** It ran to its own end. */
        FINISHED,
        /** It was stopped at the limit. */
        CUT_SHORT
    }

    /** A task that is stopped once it has used about some expansions of its own. */
    public static Task<End> atMost(long expansions, Meter meter, Task<?> task) {
        return atMost(expansions, meter, task.map(ignored -> End.FINISHED), End.CUT_SHORT);
    }

    /** The same for a task whose result matters, with the result that it has if it is stopped. */
    public static <T> Task<T> atMost(long expansions, Meter meter, Task<T> task, T ifCutShort) {
        return new Task<>() {
            private Task<T> remaining = task;
            private long expansionsLeft = expansions;

            @Override
            public Task<T> step() {
                long before = meter.expansions();
                remaining = remaining.step();
                expansionsLeft -= meter.expansions() - before;
                if (remaining.isDone()) {
                    return remaining;
                }
                return expansionsLeft > 0 ? this : Task.done(ifCutShort);
            }
        };
    }

    /** A task that is stopped if its grid outgrows the budget's memory. */
    public static Task<End> untilGridTooLarge(Meter meter, Task<?> task) {
        return untilGridTooLarge(meter, task.map(ignored -> End.FINISHED), End.CUT_SHORT);
    }

    /** The same for a task whose result matters, with the result that it has if it is stopped. */
    public static <T> Task<T> untilGridTooLarge(Meter meter, Task<T> task, T ifCutShort) {
        return new Task<>() {
            private Task<T> remaining = task;

            @Override
            public Task<T> step() {
                try {
                    remaining = remaining.step();
                    return remaining.isDone() ? remaining : this;
                } catch (GridTooLargeException e) {
                    meter.count("gridsTooLarge");
                    return Task.done(ifCutShort);
                }
            }
        };
    }
}
