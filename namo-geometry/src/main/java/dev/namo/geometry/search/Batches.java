package dev.namo.geometry.search;

import java.util.List;
import java.util.function.Consumer;

/** Goes through a long list a batch at a time, so that no step of a {@link Task} is long. */
public final class Batches {
    private Batches() {}

    /**
     * Does an action for each item, and then has a result. The first batch is done in this call, so for a short list
     * the task is done already. The list must not change meanwhile.
     */
    public static <E, T> Task<T> forEach(List<E> items, int batch, Consumer<E> action, T result) {
        return from(0, items, batch, action, result);
    }

    private static <E, T> Task<T> from(int first, List<E> items, int batch, Consumer<E> action, T result) {
        int end = Math.min(items.size(), first + batch);
        for (int i = first; i < end; i++) {
            action.accept(items.get(i));
        }
        if (end == items.size()) {
            return Task.done(result);
        }
        return () -> from(end, items, batch, action, result);
    }
}
