package dev.namo.planners.search;

import dev.namo.geometry.search.Task;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Loops whose bodies are tasks. */
public final class Loops {
    private Loops() {}

    /** Does a task for each item in turn. */
    public static <E> Task<Boolean> each(List<E> items, Function<E, Task<?>> body) {
        return Task.any(items.iterator(), item -> body.apply(item).map(any -> false));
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
