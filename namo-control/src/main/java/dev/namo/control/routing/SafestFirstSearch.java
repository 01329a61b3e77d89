package dev.namo.control.routing;

import dev.namo.api.Outcome;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.geometry.PlanValidator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches several versions of a problem, from the widest margin to the narrowest, a slice at a time. A planner can
 * seldom prove that a problem has no plan, so the next version does not wait for that. It joins after a head start, the
 * searches take turns, and the first plan ends them all.
 */
final class SafestFirstSearch {
    /** The slices that a search gets before the next joins. More keeps the margin more often, but the robot waits. */
    static final int HEAD_START = 40;

    private final SearchSettings settings;
    private final Iterator<Problem> waiting;
    private final List<Candidate> running = new ArrayList<>();
    private final List<Problem> started = new ArrayList<>();
    private @Nullable Solution solution;
    private String failure = "there is no room to get there";

    private static final class Candidate {
        final Problem problem;
        final Search search;
        int slices;

        @Nullable
        Outcome outcome;

        Candidate(Problem problem, Search search) {
            this.problem = problem;
            this.search = search;
        }
    }

    /** The search of some problems. Each is taken from the stream only when its turn comes. */
    SafestFirstSearch(SearchSettings settings, Stream<Problem> problems) {
        this.settings = settings;
        this.waiting = problems.iterator();
    }

    /** Searches for one slice, and says whether the search is over. */
    boolean advance() {
        boolean headStartIsOver = running.stream().allMatch(candidate -> candidate.slices >= HEAD_START);
        if (headStartIsOver && waiting.hasNext()) {
            Problem problem = waiting.next();
            if (!hasLegalStart(problem)) {
                return false;
            }
            started.add(problem);
            running.add(new Candidate(problem, settings.planner().start(problem, settings.budget())));
        }
        if (running.isEmpty()) {
            return true;
        }
        Candidate next = Collections.min(running, Comparator.comparingInt(candidate -> candidate.slices));
        next.slices++;
        Outcome outcome = next.search.advance(settings.slice()).orElse(null);
        if (outcome == null) {
            return false;
        }
        next.outcome = outcome;
        if (outcome.isSolved()) {
            stop();
            return true;
        }
        running.remove(next);
        failure = outcome.toString();
        return running.isEmpty() && !waiting.hasNext();
    }

    private boolean hasLegalStart(Problem problem) {
        try {
            PlanValidator.requireLegalStart(problem);
            return true;
        } catch (IllegalArgumentException inside) {
            failure = String.valueOf(inside.getMessage());
            return false;
        }
    }

    /**
     * Ends the search, and gives the safest plan that there is by now. A safer search that has not ended may have a
     * plan already, and only be looking for a cheaper one.
     */
    Optional<Solution> stop() {
        for (Candidate candidate : running) {
            Outcome outcome = Objects.requireNonNullElseGet(candidate.outcome, candidate.search::stop);
            if (solution == null && outcome.isSolved()) {
                solution = new Solution(candidate.problem, outcome.orElseThrow());
            }
        }
        running.clear();
        return Optional.ofNullable(solution);
    }

    /** The problems with narrower margins than the one that has been solved. */
    List<Problem> tighter() {
        waiting.forEachRemaining(started::add);
        int solved = started.indexOf(Objects.requireNonNull(solution).problem());
        return started.subList(solved + 1, started.size());
    }

    /** Why the last problem to end has no plan. */
    String failure() {
        return failure;
    }
}
