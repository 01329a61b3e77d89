package dev.namo.planners.portfolio;

import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Stage;

/**
 * Searches that take turns until one of them has finished with a plan, or there is a proof that none can. The first to
 * offer a plan finishes alone, since it is then comparing that with its rivals, which the others could only delay.
 */
public final class Portfolio {
    private final Attempt attempt;
    private final Scheduler scheduler;
    private boolean over;

    /** A portfolio without searches. */
    public Portfolio(Attempt attempt) {
        this.attempt = attempt;
        this.scheduler = new Scheduler(attempt.meter(), () -> over || attempt.isUnreachable());
    }

    /**
     * Adds a search, as {@link Scheduler#add} does. Its result says whether all searching can end. If its grid grows
     * too large, only this search fails.
     */
    public Portfolio add(double share, double delay, Task<Boolean> search) {
        scheduler.add(share, delay, new Turns(Scheduler.orFalseIfTooLarge(attempt.meter(), search)));
        return this;
    }

    /** Adds a stage of {@code auto} with its share and its delay, unless it is switched off. */
    public Portfolio add(Stage stage, Task<Boolean> search) {
        if (attempt.switches().isOn(stage)) {
            add(stage.share(), stage.delay(attempt.problem()), attempt.as(stage, search));
        }
        return this;
    }

    /** Runs the searches, and says whether one of them has ended all searching. */
    public Task<Boolean> run() {
        return scheduler.map(any -> over);
    }

    /** One search, watched for its first plan and its end. */
    private final class Turns implements Task<Boolean> {
        private Task<Boolean> left;

        Turns(Task<Boolean> search) {
            this.left = search;
        }

        @Override
        public Task<Boolean> step() {
            boolean hadPlan = attempt.best().isPresent();
            left = left.step();
            if (!hadPlan && attempt.best().isPresent()) {
                scheduler.finishRunningStageAlone();
            }
            if (!left.isDone()) {
                return this;
            }
            over |= left.run();
            return left;
        }
    }
}
