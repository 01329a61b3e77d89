package dev.namo.planners.portfolio;

import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Limits;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Stage;

/**
 * Searches, called stages, that take turns on one {@link Attempt}. A stage reports only through the attempt: it offers
 * plans, or notes why there can be none. Its task's own result is not read.
 *
 * <p>The first stage to offer a plan finishes alone, since it is then comparing that plan with its rivals, which the
 * others could only delay. The portfolio ends with it. A portfolio that is made when the attempt has a plan already is
 * looking for a cheaper one, so all its stages run to their ends.
 */
public final class Portfolio {
    private final Attempt attempt;
    private final Scheduler scheduler;
    private final boolean endsAtFirstPlan;
    private boolean hasStageEndedWithAPlan;

    /** A portfolio without stages. */
    public Portfolio(Attempt attempt) {
        this.attempt = attempt;
        this.endsAtFirstPlan = attempt.best().isEmpty();
        this.scheduler = new Scheduler(attempt.meter(), this::isOver);
    }

    private boolean isOver() {
        return endsAtFirstPlan ? hasStageEndedWithAPlan || attempt.isHopeless() : attempt.isUnreachable();
    }

    /** Adds a stage, as {@link Scheduler#add} does. If its grid outgrows the memory, only this stage ends. */
    public <T> Portfolio add(double share, double delay, Task<T> stage) {
        scheduler.add(share, delay, new WatchedStage(Limits.untilGridTooLarge(attempt.meter(), stage)));
        return this;
    }

    /** Adds a stage of {@code auto} with its share and its delay, unless it is switched off. */
    public <T> Portfolio add(Stage stage, Task<T> search) {
        if (attempt.switches().isOn(stage)) {
            add(stage.share(), stage.delay(attempt.problem()), attempt.as(stage, search));
        }
        return this;
    }

    /** Runs the stages. */
    public Task<?> run() {
        return scheduler;
    }

    /** One stage, watched for its first plan and for its end. */
    private final class WatchedStage implements Task<Object> {
        private Task<?> remaining;

        WatchedStage(Task<?> stage) {
            this.remaining = stage;
        }

        @Override
        public Task<Object> step() {
            boolean hadPlan = attempt.best().isPresent();
            remaining = remaining.step();
            if (!hadPlan && attempt.best().isPresent()) {
                scheduler.finishRunningStageAlone();
            }
            if (!remaining.isDone()) {
                return this;
            }
            // A plan that the objective forbids counts too, since the other stages would only find it again.
            hasStageEndedWithAPlan = attempt.latest().isPresent();
            return Task.done(this);
        }
    }
}
