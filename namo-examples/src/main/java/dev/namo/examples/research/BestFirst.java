package dev.namo.examples.research;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.planners.keyhole.Keyhole;
import dev.namo.planners.keyhole.KeyholeSearch;
import dev.namo.planners.keyhole.SearchState;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * {@code best-first}: a planner built from the public keyhole parts. Where SelectConnect follows the one keyhole that
 * the relaxed search names, this opens every keyhole of a state, and lets the relaxed search rank what comes of them.
 *
 * <p><b>Guarantee.</b> Resolution complete for LP1. The ranking is greedy, so the work is low but not the least.
 *
 * <p><b>Cost.</b> One Manip-Search for each keyhole of each state that it takes up, and one relaxed search for each
 * placement. The states are exponential in the keyholes at worst.
 */
public final class BestFirst implements Planner {
    private static final int PLACEMENTS = 2;

    /** More than most objects need to be carried, so that a state with fewer of them ahead comes first. */
    private static final double METRES_TO_CARRY = 3;

    private record Ranked(SearchState state, double estimate) {}

    /** The constructor that {@link java.util.ServiceLoader} calls. */
    public BestFirst() {}

    @Override
    public String name() {
        return "best-first";
    }

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return KeyholeSearch.run(name(), problem, budget, BestFirst::search);
    }

    private static void search(SearchState start) {
        Queue<Ranked> open = new PriorityQueue<>(Comparator.comparingDouble(Ranked::estimate));
        open.add(new Ranked(start, 0));
        while (!open.isEmpty()) {
            SearchState state = open.remove().state();
            if (state.finish()) {
                return;
            }
            for (Keyhole keyhole : state.keyholes()) {
                keyhole.manipSearch().limit(PLACEMENTS).forEach(next -> next.relaxedSearch(
                                obstacle -> METRES_TO_CARRY * obstacle.mass(), List.of())
                        .ifPresent(rest -> open.add(new Ranked(next, next.cost() + rest.cost()))));
            }
        }
    }
}
