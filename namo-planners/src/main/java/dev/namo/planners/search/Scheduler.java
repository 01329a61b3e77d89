package dev.namo.planners.search;

import dev.namo.api.Meter;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares effort among the stages of a search. Each is a task that is suspended when its turn ends and resumed where it
 * left off, so none starves another and no work is done twice.
 *
 * <p>It is stride scheduling (Waldspurger and Weihl, 1995) on expansions, never on the clock, so a plan does not depend
 * on the machine. The result says whether the search ended because its condition held, rather than for want of stages.
 */
public final class Scheduler implements Task<Boolean> {
    /** The delay of a stage that waits until all before it have finished. */
    public static final double AFTER_THE_OTHERS = Double.POSITIVE_INFINITY;

    /** The expansions in a turn. Longer turns keep a stage's memory in the cache, and share less evenly. */
    private static final int TURN = 256;

    private final Meter meter;
    private final BooleanSupplier isOver;
    private final List<Stage> stages = new ArrayList<>();
    private @Nullable Stage running;
    private long turnEnds;
    private double now;

    private static final class Stage {
        private final double share;

        private Task<?> task;

        /** When it is next due, on a clock that a stage with a share of 1 advances by its expansions. */
        private double due;

        Stage(Task<?> task, double share, double due) {
            this.task = task;
            this.share = share;

            this.due = due;
        }
    }

    /**
     * A scheduler without stages.
     *
     * @param isOver ends the search; it is asked whenever a stage finishes or a turn ends
     */
    public Scheduler(Meter meter, BooleanSupplier isOver) {
        this.meter = meter;
        this.isOver = isOver;
    }

    /**
     * Adds a stage. A running one may add others.
     *
     * @param share its expansions for each one that a stage with a share of 1 gets
     * @param delay the expansions that such a stage gets from now until this one begins, if that has not finished
     *     sooner
     */
    public Scheduler add(double share, double delay, Task<?> task) {
        stages.add(new Stage(task, share, now + delay));
        return this;
    }

    @Override
    public Task<Boolean> step() {
        Stage stage = running;
        if (stage == null) {
            if (isOver.getAsBoolean() || stages.isEmpty()) {
                return Task.done(isOver.getAsBoolean());
            }
            stage = firstDue();
            stage.due = Double.isInfinite(stage.due) ? now : stage.due;
            now = Math.max(now, stage.due);
            turnEnds = meter.expansions() + TURN;
        }
        long before = meter.expansions();
        running = stage;
        stage.task = stage.task.step();
        stage.due += (meter.expansions() - before) / stage.share;
        running = stage.task.isDone() || meter.expansions() >= turnEnds ? null : stage;
        if (stage.task.isDone()) {
            stages.remove(stage);
        }
        return this;
    }

    /** Lets the running stage keep its turn until it has finished. */
    public void finishRunningStageAlone() {
        turnEnds = Long.MAX_VALUE;
    }

    /** A task that fails if it has not finished within about some expansions of its own. */
    public static Task<Boolean> atMost(long expansions, Meter meter, Task<Boolean> task) {
        return atMost(expansions, meter, task, false);
    }

    /** The same for any task, with the result that it then has. */
    public static <T> Task<T> atMost(long expansions, Meter meter, Task<T> task, T otherwise) {
        return () -> {
            long before = meter.expansions();
            Task<T> left = task.step();
            long rest = expansions - (meter.expansions() - before);
            return left.isDone() ? left : rest <= 0 ? Task.done(otherwise) : atMost(rest, meter, left, otherwise);
        };
    }

    /** A task on a grid that fails, rather than the whole search, if the grid outgrows memory. */
    public static Task<Boolean> orFalseIfTooLarge(Meter meter, Task<Boolean> task) {
        return new Task<>() {
            private Task<Boolean> left = task;

            @Override
            public Task<Boolean> step() {
                try {
                    left = left.step();
                    return left.isDone() ? left : this;
                } catch (GridTooLargeException e) {
                    meter.count("gridsTooLarge");
                    return Task.done(false);
                }
            }
        };
    }

    private Stage firstDue() {
        Stage first = stages.get(0);
        for (Stage stage : stages) {
            first = stage.due < first.due ? stage : first;
        }
        return first;
    }
}
