package dev.namo.api;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * Decides which objects to move, where to, and how. A planner keeps nothing between calls, changes no input, and may be
 * shared by threads. The same problem, seed and count of expansions give the same plan.
 *
 * <p>A plan is best when it moves the fewest objects, then does the least work, then walks the least.
 */
@FunctionalInterface
public interface Planner {
    /**
     * Searches until there is a plan, nothing is left to try, or the budget ends.
     *
     * @throws IllegalArgumentException if the robot starts inside something
     * @throws UnsupportedProblemException at once, if this planner does not serve problems of that kind
     */
    Outcome plan(Problem problem, Budget budget);

    /** The name that it is found by, and that messages and tables give it: one word. By default that of its class. */
    default String name() {
        return getClass().getName();
    }

    /**
     * Plans on an executor. Cancelling the future, or completing it in any other way, stops the search; cancelling one
     * that was derived from it does not. The budget's clock starts when the executor gets to the search. What {@link
     * #plan} would throw completes the future exceptionally.
     */
    default CompletableFuture<Outcome> planAsync(Problem problem, Budget budget, Executor executor) {
        CompletableFuture<Outcome> future = new CompletableFuture<>();
        return future.completeAsync(() -> plan(problem, budget.cancelledWhen(future::isDone)), executor);
    }
}
