package dev.namo.control.internal;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Writes loops as tasks, and runs a task for one slice of a budget. */
public final class Tasks {
    /** A step of a task that is no search takes about as long as this many expansions. */
    private static final int EXPANSIONS_IN_A_STEP = 15;

    private Tasks() {}

    /** The task that takes a step for as long as that says there is more to do, and then gives a result. */
    public static <T> Task<T> repeat(BooleanSupplier step, Supplier<T> result) {
        return () -> step.getAsBoolean() ? repeat(step, result) : Task.done(result.get());
    }

    /** The task that takes one step for each item. */
    public static <E, T> Task<T> forEach(Iterable<E> items, Consumer<E> step, Supplier<T> result) {
        Iterator<E> left = items.iterator();
        return repeat(
                () -> {
                    if (left.hasNext()) {
                        step.accept(left.next());
                    }
                    return left.hasNext();
                },
                result);
    }

    /** The task that tests one item in each step, and gives the first that passes. */
    public static <E> Task<Optional<E>> first(Iterator<E> items, Predicate<E> test) {
        return () -> {
            if (!items.hasNext()) {
                return Task.done(Optional.empty());
            }
            E item = items.next();
            return test.test(item) ? Task.done(Optional.of(item)) : first(items, test);
        };
    }

    /** Takes at least one step of a task, and more until the slice is spent. Gives what is left. */
    public static <T> Task<T> advance(Task<T> task, Budget slice) {
        Meter meter = slice.start();
        Task<T> left = task;
        try {
            while (!left.isDone()) {
                left = left.step();
                meter.expand(EXPANSIONS_IN_A_STEP);
                meter.check();
            }
            return left;
        } catch (BudgetExhaustedException spent) {
            return left;
        }
    }
}
