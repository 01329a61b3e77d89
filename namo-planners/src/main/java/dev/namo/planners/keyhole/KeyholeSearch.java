package dev.namo.planners.keyhole;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.geometry.search.Task;
import dev.namo.planners.portfolio.GoalSearch;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Setting;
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
    /** The expansions that a Manip-Search gets for each result on each layer of the grid, at the least effort. */
    private static final long MANIP_SEARCH = 6000;

    private static final int MOST_EFFORT = 8;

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
     * @throws UnsupportedProblemException if the problem has targets for objects, or its robot has a step
     */
    public static Outcome run(String planner, Problem problem, Budget budget, Consumer<SearchState> search) {
        Setting.refuse(planner, problem, Setting.TARGETS, Setting.STEP);
        return new Attempt(planner, problem, budget, attempt -> {
                    GoalSearch stages = new GoalSearch(attempt);
                    for (int index = 0; index < Level.GRIDS; index++) {
                        addRound(stages, index, Math.min(1, index), search);
                    }
                    return stages.run();
                })
                .finish();
    }

    /** Adds a call of the search, which adds another with more effort if that might help. */
    private static void addRound(GoalSearch stages, int index, int effort, Consumer<SearchState> search) {
        Attempt attempt = stages.attempt();
        stages.add(1, Scheduler.AFTER_THE_OTHERS, Level.of(attempt.problem(), index), tree -> {
            SearchState.Round round = new SearchState.Round(
                    tree, (MANIP_SEARCH * tree.floor().lattice().layers()) << (2 * effort));
            if (!GoalSearch.walk(tree)) {
                search.accept(new SearchState(round, tree.root(), null));
            }
            if (round.wasCutShort() && effort < MOST_EFFORT) {
                addRound(stages, index, effort + 1, search);
            }
            return Task.done(attempt.best().isPresent());
        });
    }
}
