package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches some problems, the safest first, for the safest plan that is worth its price. If the first plan found is
 * much dearer than a plan could be, the tightest problem is searched too, and if that shows it to be so, those between.
 */
final class PricedSearch {
    private final Tuning tuning;
    private final Budget budget;
    private final double least;
    private final Fallbacks first;
    private final Deque<Problem> tighter = new ArrayDeque<>();
    private Fallbacks running;
    private int slices;
    private int mostSlices = Integer.MAX_VALUE;
    private Fallbacks.@Nullable Found best;
    private boolean hasTightest;

    /** The search of problems whose plans are thought to cost at least some metres. */
    PricedSearch(Tuning tuning, Stream<Problem> problems, Budget budget, double least) {
        this.tuning = tuning;
        this.budget = budget;
        this.least = least;
        first = new Fallbacks(tuning, problems, budget);
        running = first;
    }

    /** Searches for one slice, and says whether the search is over. */
    boolean advance() {
        if (!running.advance() && ++slices < mostSlices) {
            return false;
        }
        Fallbacks.Found found = running.stop().orElse(null);
        if (best == null) {
            best = found;
            if (found == null || Margins.isWorthIt(metres(found), least)) {
                return true;
            }
            tighter.addAll(first.tighter());
            mostSlices = Math.max(Fallbacks.HEAD_START, 2 * slices);
            return !start(tighter.pollLast());
        }
        if (!hasTightest) {
            if (found == null || Margins.isWorthIt(metres(best), metres(found))) {
                return true;
            }
            hasTightest = true;
            best = found;
        } else if (found != null && Margins.isWorthIt(metres(found), metres(best))) {
            best = found;
            return true;
        }
        return !start(tighter.pollFirst());
    }

    private boolean start(@Nullable Problem problem) {
        running = new Fallbacks(tuning, Stream.ofNullable(problem), budget);
        slices = 0;
        return problem != null;
    }

    private static double metres(Fallbacks.Found found) {
        return Margins.metres(found.problem(), found.plan().steps());
    }

    Optional<Fallbacks.Found> found() {
        return Optional.ofNullable(best);
    }

    /** Why there is no plan. */
    String failure() {
        return first.failure();
    }
}
