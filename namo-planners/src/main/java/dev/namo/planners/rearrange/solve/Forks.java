package dev.namo.planners.rearrange.solve;

import dev.namo.api.Budget;
import dev.namo.planners.rearrange.space.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Runs searches on an executor, each in its own fork of a space, and charges them as if they had run in turn. */
final class Forks {
    private static final long POLL_MILLIS = 1;

    private record Done<R>(R result, long expansions) {}

    private Forks() {}

    /** The result of a search for each item, in their order. No search outlasts the call for long. */
    static <T, R> List<R> map(Space space, Executor executor, List<T> items, BiFunction<Space, T, R> search) {
        AtomicBoolean over = new AtomicBoolean();
        Supplier<Space> forks =
                space.fork(Budget.ofExpansions(space.meter().expansionsLeft()).cancelledWhen(over::get));
        try {
            List<Future<Done<R>>> tasks = new ArrayList<>();
            for (T item : items) {
                FutureTask<Done<R>> task = new FutureTask<>(() -> {
                    Space fork = forks.get();
                    long before = fork.meter().expansions();
                    return new Done<>(search.apply(fork, item), fork.meter().expansions() - before);
                });
                tasks.add(task);
                executor.execute(task);
            }
            return tasks.stream().map(task -> await(space, task)).toList();
        } finally {
            over.set(true);
        }
    }

    private static <R> R await(Space space, Future<Done<R>> task) {
        while (true) {
            try {
                Done<R> done = task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                LongStream.range(0, done.expansions()).forEach(expansion -> space.expand());
                return done.result();
            } catch (TimeoutException e) {
                space.meter().check();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                space.meter().check();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }
}
