package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;

/** A task that is dropped, with some other result, once it has spent a count of expansions. */
final class Limited<T> implements Task<T> {
    private final Meter meter;
    private final T otherwise;
    private Task<T> task;
    private long left;

    Limited(Task<T> task, long expansions, T otherwise, Meter meter) {
        this.task = task;
        this.left = expansions;
        this.otherwise = otherwise;
        this.meter = meter;
    }

    @Override
    public Task<T> step() {
        long before = meter.expansions();
        task = task.step();
        left -= meter.expansions() - before;
        if (task.isDone()) {
            return task;
        }
        return left > 0 ? this : Task.done(otherwise);
    }
}
