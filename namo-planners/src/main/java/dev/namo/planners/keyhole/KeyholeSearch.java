package dev.namo.planners.keyhole;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Ladder;
import java.util.function.Consumer;

/**
 * Runs a search of your own over {@link SearchState}s, and does the rest of what a planner must: it keeps to the
 * budget, refines the grid, validates the plan, and proves a goal unreachable where it can.
 *
 * <pre>{@code
 * public Outcome plan(Problem problem, Budget budget) {
 *     return KeyholeSearch.run(name(), problem, budget, this::connect);
 * }
 *
 * private boolean connect(SearchState state) {
 *     return state.finish()
 *             || state.keyholes().stream().anyMatch(it -> it.manipSearch().limit(2).anyMatch(this::connect));
 * }
 * }</pre>
 */
public final class KeyholeSearch {
    private KeyholeSearch() {}

    /**
     * Calls a search with the state in which nothing has moved. If it returns without having {@linkplain
     * SearchState#finish finished} a state, it is called again on a finer grid or with more effort, for as long as that
     * could help. It may not be called at all if nothing has to be moved. When the budget ends, it is unwound by an
     * exception that it must let pass.
     *
     * @param planner the name that messages give the planner
     * @return the best plan that was finished, or the reason for none
     * @throws IllegalArgumentException if the robot starts inside something
     * @throws UnsupportedProblemException if the problem has targets for objects
     */
    public static Outcome run(String planner, Problem problem, Budget budget, Consumer<SearchState> search) {
        return Attempt.run(
                planner,
                problem,
                budget,
                attempt -> Ladder.climb(attempt, tree -> search.accept(new SearchState(tree, tree.root(), null))));
    }
}
