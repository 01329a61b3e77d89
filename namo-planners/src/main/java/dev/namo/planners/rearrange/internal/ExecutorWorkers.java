package dev.namo.planners.rearrange.internal;

import dev.namo.api.Meter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Jobs as futures on an executor. */
final class ExecutorWorkers implements Workers {
    private static final long POLL_MILLIS = 1;

    private final Executor executor;

    ExecutorWorkers(Executor executor) {
        this.executor = Objects.requireNonNull(executor, "executor");
    }

    @Override
    public <T> List<T> runAll(List<Supplier<T>> jobs, Meter meter) {
        List<FutureTask<T>> tasks = new ArrayList<>();
        for (Supplier<T> job : jobs) {
            FutureTask<T> task = new FutureTask<>(job::get);
            tasks.add(task);
            executor.execute(task);
        }
        return tasks.stream().map(task -> await(task, meter)).toList();
    }

    private <T> T await(FutureTask<T> task, Meter meter) {
        while (true) {
            try {
                return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                meter.check();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                meter.check();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }
}
