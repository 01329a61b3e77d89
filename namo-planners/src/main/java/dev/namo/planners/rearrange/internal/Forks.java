package dev.namo.planners.rearrange.internal;

import dev.namo.api.Budget;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs searches that do not depend on each other, each in its own fork of a workspace, in turn or on an executor. The
 * budget is charged the same amounts in the same order either way, so the executor changes no plan.
 */
final class Forks {
    private final Workspace space;
    private final @Nullable Workers workers;

    /** A search that has run elsewhere, and the expansions of each of its steps. */
    private record Finished(Workspace fork, Ints steps) {}

    Forks(Workspace space, @Nullable Workers workers) {
        this.space = space;
        this.workers = workers;
    }

    /**
     * Does a search for each item. With an executor, the first step waits for them all, so that none outlasts it for
     * long.
     */
    <E> Task<Boolean> each(List<E> items, BiFunction<E, Workspace, Task<?>> search) {
        Workers threads = workers;
        if (threads == null) {
            return Loops.each(items, item -> {
                Workspace fork = space.fork(space.meter());
                return search.apply(item, fork).map(any -> join(fork));
            });
        }
        return () -> Loops.each(runAll(threads, items, search), this::charge);
    }

    private <E> List<Finished> runAll(Workers threads, List<E> items, BiFunction<E, Workspace, Task<?>> search) {
        AtomicBoolean over = new AtomicBoolean();
        Budget budget = Budget.ofExpansions(space.meter().expansionsLeft())
                .withMemory(space.meter().memoryLimit())
                .cancelledWhen(over::get);
        try {
            List<Supplier<Finished>> jobs = new ArrayList<>();
            for (E item : items) {
                jobs.add(() -> run(space.fork(budget.start()), fork -> search.apply(item, fork)));
            }
            return threads.runAll(jobs, space.meter());
        } finally {
            over.set(true);
        }
    }

    private static Finished run(Workspace fork, Function<Workspace, Task<?>> search) {
        Ints steps = new Ints();
        long charged = 0;
        for (Task<?> left = search.apply(fork);
                !left.isDone();
                charged = fork.meter().expansions()) {
            left = left.step();
            steps.add((int) (fork.meter().expansions() - charged));
        }
        return new Finished(fork, steps);
    }

    private Task<?> charge(Finished done) {
        done.fork().meter().stats().counters().forEach((name, count) -> LongStream.range(0, count)
                .forEach(any -> space.meter().count(name)));
        return Loops.each(Arrays.stream(done.steps().toArray()).boxed().toList(), expansions -> {
                    space.meter().expand(expansions);
                    return Task.done(true);
                })
                .map(any -> join(done.fork()));
    }

    private boolean join(Workspace fork) {
        space.widening().omitIf(fork.widening().omissions() > 0);
        return true;
    }
}
