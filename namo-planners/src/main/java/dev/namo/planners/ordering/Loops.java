package dev.namo.planners.ordering;

import dev.namo.geometry.search.Task;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Loops whose bodies are tasks. */
public final class Loops {
    private Loops() {}

    /** Does a task for each item in turn. */
    public static <E> Task<Boolean> each(List<E> items, Function<E, Task<?>> body) {
        return Task.any(items.iterator(), item -> body.apply(item).map(any -> false));
    }

    /** Does something for each number from 0 up to a count, one in each step. */
    public static Task<Boolean> times(int count, IntConsumer body) {
        return new Task<>() {
            private int next;

            @Override
            public Task<Boolean> step() {
                if (next < count) {
                    body.accept(next++);
                }
                return next < count ? this : Task.done(true);
            }
        };
    }

    /** Does a task again and again, until it says false. */
    public static Task<Boolean> whileTrue(Supplier<Task<Boolean>> body) {
        return () -> body.get().then(goesOn -> goesOn ? whileTrue(body) : Task.done(false));
    }

    /**
     * Tests a group at once, and else its halves in the same way, so that a few that fail among many take few tests.
     *
     * @param failed deals with a single item that fails
     */
    public static Task<Boolean> bisect(
            List<Integer> group, Function<List<Integer>, Task<Boolean>> passes, IntFunction<Task<?>> failed) {
        int half = group.size() / 2;
        return () -> group.isEmpty()
                ? Task.done(true)
                : passes.apply(group).then(passed -> {
                    if (passed || half == 0) {
                        return passed
                                ? Task.done(true)
                                : failed.apply(group.get(0)).map(any -> true);
                    }
                    return bisect(group.subList(0, half), passes, failed)
                            .then(any -> bisect(group.subList(half, group.size()), passes, failed));
                });
    }
}
