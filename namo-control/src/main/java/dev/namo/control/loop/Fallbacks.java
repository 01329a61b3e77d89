package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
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
 * Searches for a plan a slice at a time in some problems, the safest first. A planner can seldom prove that a problem
 * has no plan, so the next does not wait for that: after a head start they take turns, and the first plan ends them
 * all.
 */
final class Fallbacks {
    /**
     * The slices that a problem has before the next is started. More keeps the margin more often, and stands longer.
     */
    static final int HEAD_START = 40;

    private final Tuning tuning;
    private final Iterator<Problem> problems;
    private final Budget budget;
    private final List<Candidate> running = new ArrayList<>();
    private final List<Problem> started = new ArrayList<>();
    private @Nullable Found found;
    private String failure = "there is no room to get there";

    /** A plan, and the problem that it solves. */
    record Found(Problem problem, Plan plan) {}

    private static final class Candidate {
        final Problem problem;
        final Search search;
        int slices;

        Candidate(Problem problem, Search search) {
            this.problem = problem;
            this.search = search;
        }
    }

    /** The search of some problems, each with a budget. They are not asked for until their turn. */
    Fallbacks(Tuning tuning, Stream<Problem> problems, Budget budget) {
        this.tuning = tuning;
        this.problems = problems.iterator();
        this.budget = budget;
    }

    /** Searches for one slice, and says whether the search is over. */
    boolean advance() {
        if (running.stream().allMatch(candidate -> candidate.slices >= HEAD_START)
                && problems.hasNext()
                && !start(problems.next())) {
            return false;
        }
        if (running.isEmpty()) {
            return true;
        }
        Candidate next = Collections.min(running, Comparator.comparingInt(candidate -> candidate.slices));
        next.slices++;
        Outcome outcome = next.search.advance(tuning.slice()).orElse(null);
        if (outcome != null && outcome.isSolved()) {
            finish(next, outcome);
        } else if (outcome != null) {
            running.remove(next);
            failure = outcome.toString();
        }
        return found != null || (running.isEmpty() && !problems.hasNext());
    }

    private boolean start(Problem problem) {
        try {
            PlanValidator.requireLegalStart(problem);
        } catch (IllegalArgumentException inside) {
            failure = String.valueOf(inside.getMessage());
            return false;
        }
        started.add(problem);
        running.add(new Candidate(problem, tuning.planner().start(problem, budget)));
        return true;
    }

    /** A safer search may have a plan already, and only be looking for a cheaper one. */
    private void finish(@Nullable Candidate solved, @Nullable Outcome solution) {
        for (Candidate candidate : running) {
            Outcome outcome = candidate.equals(solved) && solution != null ? solution : candidate.search.stop();
            if (found == null && outcome.isSolved()) {
                found = new Found(candidate.problem, outcome.orElseThrow());
            }
        }
        running.clear();
    }

    /** Ends the search, and gives the safest plan that there is by now. */
    Optional<Found> stop() {
        finish(null, null);
        return Optional.ofNullable(found);
    }

    /** The problems after the one that has been solved. */
    List<Problem> tighter() {
        problems.forEachRemaining(started::add);
        return started.subList(started.indexOf(Objects.requireNonNull(found).problem()) + 1, started.size());
    }

    /** Why the last problem to end has no plan. */
    String failure() {
        return failure;
    }
}
