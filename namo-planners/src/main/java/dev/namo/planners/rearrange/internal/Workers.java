package dev.namo.planners.rearrange.internal;

import dev.namo.api.Meter;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * A user's executor, and the waiting for it. TeaVM has no futures, but leaves out what lies behind an interface if the
 * program never makes one. So only the public calls that take an executor may call {@link #on}.
 */
public interface Workers {
    static Workers on(Executor executor) {
        return new ExecutorWorkers(executor);
    }

    /** Runs the jobs side by side, and waits for their results for as long as the meter allows. */
    <T> List<T> runAll(List<Supplier<T>> jobs, Meter meter);
}
