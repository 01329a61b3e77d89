package dev.namo.planners.keyhole.internal;

import dev.namo.geometry.path.FreeFloor;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What {@link GraphConnect} knows of one keyhole: its cost, its Manip-Search, and the motions that open it. The cost
 * begins as a lower bound, rises while the search fails to beat it, and is exact once the keyhole has been opened.
 */
final class KnownKeyhole {
    private double cost;
    private @Nullable ManipSearch search;

    /** The state in which it was last searched or opened. */
    private @Nullable Branch before;

    /** The motions that open it in that state, and the state after them. */
    private ManipSearch.@Nullable Result result;

    private @Nullable Branch after;

    /** Its first result, which is kept while others are tried in its place. */
    private ManipSearch.@Nullable Result cheapest;

    private int retries;

    KnownKeyhole(double cost) {
        this.cost = cost;
    }

    /** What passing through costs, beyond the route's length and the price of moving its object at all. */
    double cost() {
        return cost;
    }

    void setCost(double value) {
        cost = Math.max(0, value);
    }

    /** Whether Manip-Search has run for it. A keyhole that only a chain has opened has no search. */
    boolean hasSearch() {
        return search != null;
    }

    ManipSearch search() {
        return Objects.requireNonNull(search);
    }

    Branch stateBefore() {
        return Objects.requireNonNull(before);
    }

    /** Whether a search of it was begun in a state, and has no result yet. */
    boolean hasUnfinishedSearchIn(Branch state) {
        return search != null && before == state && result == null;
    }

    /** Replaces its search and forgets its results. */
    void beginSearch(ManipSearch fresh, Branch state) {
        search = fresh;
        before = state;
        result = null;
        cheapest = null;
    }

    /**
     * Records the motions that open it in a state, and gives the state after them.
     *
     * @param counted the part of the motions' cost that a route's own cost includes
     */
    Branch open(Branch state, ManipSearch.Result motions, double counted) {
        before = state;
        result = motions;
        after = state.then(motions.moves());
        setCost(motions.cost() - counted);
        return after;
    }

    /** The state after the motions that opened it earlier, or null if there are none or they do not fit a state. */
    @Nullable
    Branch replayIn(MoveTree<FreeFloor> tree, Branch state) {
        if (result == null) {
            return null;
        }
        if (state == before) {
            return after;
        }
        Branch replayed = state;
        for (Manipulation move : result.moves()) {
            FreeFloor floor = tree.goTo(replayed);
            if (!move.isFree(floor) || !floor.reach(replayed.robot()).contains(move.robotStart())) {
                return null;
            }
            replayed = replayed.then(move);
        }
        return replayed;
    }

    /** The result that it had before any retry. It must have been opened. */
    ManipSearch.Result cheapestResult() {
        if (cheapest == null) {
            cheapest = Objects.requireNonNull(result);
        }
        return cheapest;
    }

    /** Counts one more request for another placement, and gives their number. */
    int countRetry() {
        return ++retries;
    }
}
