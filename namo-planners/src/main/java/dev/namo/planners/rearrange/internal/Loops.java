package dev.namo.planners.rearrange.internal;

import dev.namo.geometry.search.Task;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Loops whose bodies are tasks. */
final class Loops {
    private Loops() {}

    /** Does a task for each item in turn. */
    static <E> Task<Boolean> each(List<E> items, Function<E, Task<?>> body) {
        return Task.any(items.iterator(), item -> body.apply(item).map(any -> false));
    }

    /**
     * Tests a group at once, and else its halves in the same way, so that a few that fail among many take few tests.
     *
     * @param failed deals with a single item that fails
     */
    static Task<Boolean> bisect(List<Integer> group, Predicate<List<Integer>> passes, IntFunction<Task<?>> failed) {
        return () -> {
            if (group.isEmpty() || passes.test(group)) {
                return Task.done(true);
            }
            int half = group.size() / 2;
            return half == 0
                    ? failed.apply(group.get(0)).map(any -> true)
                    : bisect(group.subList(0, half), passes, failed)
                            .then(any -> bisect(group.subList(half, group.size()), passes, failed));
        };
    }
}
