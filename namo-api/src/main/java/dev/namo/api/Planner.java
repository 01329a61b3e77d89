package dev.namo.api;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;

/**
 * Decides which objects to move, where to, and how. A planner keeps nothing between calls, changes no input, and may be
 * shared by threads. The same problem, seed and count of expansions give the same plan.
 *
 * <p>The best plan is the cheapest by the problem's {@linkplain Problem#costs costs}. A planner honours each setting of
 * the problem and its robot, or refuses it at once by name.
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

    /**
     * A planner with a name, made of a function. A function from another language, such as Python, thereby gets this
     * interface's default methods too. Only the function's {@link #plan} is called, so the planner cannot pause.
     */
    static Planner of(String name, Planner function) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(function, "function");
        return new Planner() {
            @Override
            public Outcome plan(Problem problem, Budget budget) {
                return function.plan(problem, budget);
            }

            @Override
            public String name() {
                return name;
            }

            @Override
            public String toString() {
                return name;
            }
        };
    }

    /** A search that has done nothing yet, and has no limit but the slices that it is given. */
    default Search start(Problem problem) {
        return start(problem, Budget.unlimited());
    }

    /**
     * A search that has done nothing yet, with a budget for all its slices together. Only the time within them counts,
     * and this budget's listeners hear its events. The library's planners pause within a fraction of a millisecond. One
     * that does not override this cannot pause, and runs to its end in the first slice.
     *
     * @throws UnsupportedProblemException if this planner does not serve problems of that kind
     */
    default Search start(Problem problem, Budget budget) {
        return new UnslicedSearch(this, problem, budget);
    }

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
        executor.execute(() -> {
            try {
                if (!future.isDone()) {
                    future.complete(plan(problem, budget.cancelledWhen(future::isDone)));
                }
            } catch (Throwable e) {
                future.completeExceptionally(new CompletionException(e));
            }
        });
        return future;
    }
}
