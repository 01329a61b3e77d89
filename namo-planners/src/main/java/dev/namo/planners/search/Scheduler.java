package dev.namo.planners.search;

import dev.namo.api.Meter;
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
    private final List<Entry> stages = new ArrayList<>();
    private @Nullable Entry running;
    private long turnEnds;
    private double now;

    private static final class Entry {
        private final double share;
        private Task<?> task;

        /** When it is next due, on a clock that a stage with a share of 1 advances by its expansions. */
        private double due;

        Entry(Task<?> task, double share, double due) {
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
        stages.add(new Entry(task, share, now + delay));
        return this;
    }

    @Override
    public Task<Boolean> step() {
        if (running == null) {
            if (isOver.getAsBoolean() || stages.isEmpty()) {
                return Task.done(isOver.getAsBoolean());
            }
            running = beginTurn();
        }
        Entry stage = running;
        long before = meter.expansions();
        stage.task = stage.task.step();
        stage.due += (meter.expansions() - before) / stage.share;
        if (stage.task.isDone()) {
            stages.remove(stage);
        }
        if (stage.task.isDone() || meter.expansions() >= turnEnds) {
            running = null;
        }
        return this;
    }

    private Entry beginTurn() {
        Entry stage = firstDue();
        if (stage.due == AFTER_THE_OTHERS) {
            stage.due = now;
        }
        now = Math.max(now, stage.due);
        turnEnds = meter.expansions() + TURN;
        return stage;
    }

    /** Lets the running stage keep its turn until it has finished. */
    public void finishRunningStageAlone() {
        turnEnds = Long.MAX_VALUE;
    }

    private Entry firstDue() {
        Entry first = stages.get(0);
        for (Entry stage : stages) {
            if (stage.due < first.due) {
                first = stage;
            }
        }
        return first;
    }
}
