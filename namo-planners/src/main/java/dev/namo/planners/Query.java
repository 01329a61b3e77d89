package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.search.Slices;
import dev.namo.geometry.search.Task;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A question that is being answered, a slice at a time if need be, such as one in each frame of a game. It needs no
 * thread of its own, and one thread uses it at a time. The answer is the same however it is sliced.
 *
 * @param <T> the answer */
public final class Query<T> {
    private final Meter meter;
    private final Supplier<T> soFar;
    private Task<T> task;

    /** A query that spends a budget only while it is advanced. */
    Query(Meter meter, Task<T> task, Supplier<T> soFar) {
        this.meter = meter;
        this.task = task;
        this.soFar = soFar;
        meter.pause();
    }

    /** Works until there is an answer, and gives it. */
    public T finish() {
        return workWithin(null).orElseThrow();
    }

    /** Works until there is an answer, or the slice's time or expansions are used, or the slice is cancelled. Each call
     * makes some progress, however small the slice. Once there is an answer, every call gives it. */
    public Optional<T> advance(Budget slice) {
        return workWithin(slice.start());
    }

    /** Ends the work now. The answer is what is known so far, and claims no more than that. */
    public T stop() {
        if (!task.isDone()) {
            task = Task.done(soFar.get());
        }
        return task.run();
    }

    private Optional<T> workWithin(@Nullable Meter slice) {
        meter.resume();
        try {
            while (!task.isDone()) {
                long before = meter.expansions();
                task = task.step();
                if (slice != null && !Slices.allow(slice, meter.expansions() - before)) {
                    break;
                }
            }
            return task.isDone() ? Optional.of(task.run()) : Optional.empty();
        } catch (BudgetExhaustedException | GridTooLargeException e) {
            return Optional.of(stop());
        } finally {
            meter.pause();
        }
    }
}
