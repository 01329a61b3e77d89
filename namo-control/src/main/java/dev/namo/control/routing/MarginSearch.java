package dev.namo.control.routing;

import dev.namo.api.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the plan with the widest margin that is worth what it costs, among versions of a problem whose margins get
 * narrower. If the first plan costs much more than expected, the tightest version is searched too. If that is much
 * cheaper, the versions in between are tried, the safest first.
 */
final class MarginSearch {
    private final SearchSettings settings;
    private final double expectedMetres;
    private final SafestFirstSearch first;
    private final Deque<Problem> tighter = new ArrayDeque<>();
    private Stage stage = Stage.FIRST_PLAN;
    private SafestFirstSearch running;
    private int slices;
    private int mostSlices = Integer.MAX_VALUE;
    private @Nullable Solution best;

    private enum Stage {
        FIRST_PLAN,
        TIGHTEST,
        IN_BETWEEN,
        OVER
    }

    /** The search of some problems, the safest first, whose plans are expected to cost at least some metres. */
    MarginSearch(SearchSettings settings, Stream<Problem> problems, double expectedMetres) {
        this.settings = settings;
        this.expectedMetres = expectedMetres;
        first = new SafestFirstSearch(settings, problems);
        running = first;
    }

    /** Searches for one slice, and says whether the search is over. */
    boolean advance() {
        if (!running.advance()) {
            slices++;
            if (slices < mostSlices) {
                return false;
            }
        }
        Solution found = running.stop().orElse(null);
        stage = switch (stage) {
            case FIRST_PLAN -> afterFirstPlan(found);
            case TIGHTEST -> afterTightest(found);
            case IN_BETWEEN -> afterOneInBetween(found);
            case OVER -> Stage.OVER;
        };
        return stage == Stage.OVER;
    }

    private Stage afterFirstPlan(@Nullable Solution found) {
        best = found;
        if (found == null || Margins.isWorthIt(found.metres(), expectedMetres)) {
            return Stage.OVER;
        }
        tighter.addAll(first.tighter());
        // The robot has a plan and is waiting, so the searches that follow are cut short.
        mostSlices = Math.max(SafestFirstSearch.HEAD_START, 2 * slices);
        return start(tighter.pollLast(), Stage.TIGHTEST);
    }

    private Stage afterTightest(@Nullable Solution found) {
        if (found == null || Margins.isWorthIt(bestMetres(), found.metres())) {
            return Stage.OVER;
        }
        best = found;
        return start(tighter.pollFirst(), Stage.IN_BETWEEN);
    }

    private Stage afterOneInBetween(@Nullable Solution found) {
        if (found != null && Margins.isWorthIt(found.metres(), bestMetres())) {
            best = found;
            return Stage.OVER;
        }
        return start(tighter.pollFirst(), Stage.IN_BETWEEN);
    }

    private Stage start(@Nullable Problem problem, Stage next) {
        if (problem == null) {
            return Stage.OVER;
        }
        running = new SafestFirstSearch(settings, Stream.of(problem));
        slices = 0;
        return next;
    }

    private double bestMetres() {
        return Objects.requireNonNull(best).metres();
    }

    Optional<Solution> solution() {
        return Optional.ofNullable(best);
    }

    /** Why there is no plan. */
    String failure() {
        return first.failure();
    }
}
