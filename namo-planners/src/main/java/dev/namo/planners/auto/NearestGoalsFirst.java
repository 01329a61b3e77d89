package dev.namo.planners.auto;

import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Delegation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plans a trip with very many goals for the nearest few, and takes in more for as long as one of them could be cheaper.
 * Every search looks at all of its goals again and again, and nearly all of a thousand are too far to matter.
 */
final class NearestGoalsFirst {
    /** Fewer goals and regions are searched all at once. */
    private static final int MANY = 64;

    private static final int FIRST = 8;
    private static final int GROWTH = 4;

    /** The expansions for some of the goals. If they have no plan by then, more are taken in. */
    private static final int EFFORT = 30_000;

    private final Attempt attempt;
    private final Problem problem;
    private final Planner planner;
    private final List<End> ends = new ArrayList<>();

    /** How it has ended. */
    enum Result {
        /** No goal that was left out could have a cheaper plan than the one that was offered. */
        BEST_FOUND,
        /** Every goal has been taken in, so the caller must search the whole problem. */
        NEEDS_ALL_GOALS
    }

    /** A goal or a region, with at most the metres to it. */
    private record End(@Nullable Goal goal, @Nullable GoalRegion region, double distance) {}

    private NearestGoalsFirst(Attempt attempt, Planner planner) {
        this.attempt = attempt;
        this.planner = planner;
        problem = attempt.problem();
        Point start = problem.start().position();
        for (Goal goal : problem.goals()) {
            ends.add(new End(goal, null, goal.position().distanceTo(start) - problem.tolerance()));
        }
        for (GoalRegion region : problem.goalRegions()) {
            ends.add(new End(null, region, region.distanceFrom(start, problem.world())));
        }
        ends.sort(Comparator.comparingDouble(End::distance));
    }

    /** Whether a problem has so many goals. */
    static boolean suits(Problem problem) {
        return problem.targets().isEmpty()
                && problem.goals().size() + problem.goalRegions().size() > MANY;
    }

    /**
     * The task of offering plans to an attempt.
     *
     * @param planner searches all the goals that it is given at once
     */
    static Task<Result> of(Attempt attempt, Planner planner) {
        return new NearestGoalsFirst(attempt, planner).planFor(FIRST);
    }

    private Task<Result> planFor(int count) {
        if (count >= ends.size()) {
            return Task.done(Result.NEEDS_ALL_GOALS);
        }
        List<End> nearest = ends.subList(0, count);
        Problem part = problem.toBuilder()
                .toAnyOf(
                        nearest.stream().map(End::goal).filter(Objects::nonNull).toList(),
                        nearest.stream()
                                .map(End::region)
                                .filter(Objects::nonNull)
                                .toList());
        return Delegation.start(planner, part, EFFORT, attempt.meter()).then(outcome -> {
            if (outcome instanceof Outcome.Solved solved && leavesTheGoalsAlone(solved.plan())) {
                attempt.offer(solved.plan().steps());
            }
            int rivals = count;
            while (rivals < Math.min(ends.size(), GROWTH * count) && mayBeCheaper(ends.get(rivals))) {
                rivals++;
            }
            return rivals == count ? Task.done(Result.BEST_FOUND) : planFor(rivals);
        });
    }

    private boolean mayBeCheaper(End end) {
        return problem.costs().metre() * end.distance() < attempt.bestCost();
    }

    /** A plan may not move an object that some region is near, though that region was left out. */
    private boolean leavesTheGoalsAlone(Plan plan) {
        List<String> moved = plan.movedObjects();
        return problem.goalRegions().stream()
                .noneMatch(region -> region.object().filter(moved::contains).isPresent());
    }
}
