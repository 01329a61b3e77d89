package dev.namo.planners.improve;

import dev.namo.api.Plan;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.fallback.BranchSearch;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Limits;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.shortening.Replay;

/**
 * Plans a few consecutive moves of a plan again, with the rest fixed, as large neighbourhood search does (Shaw, 1998).
 * It goes along the plan with ever longer stretches, and so finds what a search of the whole trip is too large for:
 * another keyhole nearby, one move in place of three, or a chain.
 */
final class Stretches implements Task<Object> {
    private static final int LONGEST = 3;

    /** The expansions for a stretch, for each of its moves. */
    private static final int FOR_A_MOVE = 2000;

    private final MoveTree<FreeFloor> tree;
    private Branch plan;
    private int length = 1;
    private int first;

    private Stretches(MoveTree<FreeFloor> tree, Branch plan) {
        this.tree = tree;
        this.plan = plan;
    }

    /** Offers plans below the attempt's bound. It does nothing if the tree's floor cannot follow the plan. */
    static Task<?> of(MoveTree<FreeFloor> tree, Plan plan) {
        Branch branch = Replay.of(tree, plan);
        return branch == null ? Task.nothing() : new Stretches(tree, branch);
    }

    /** The same for all the moves as one stretch. */
    static Task<?> whole(MoveTree<FreeFloor> tree, Plan plan) {
        Branch branch = Replay.of(tree, plan);
        return branch == null ? Task.nothing() : BranchSearch.inPlaceOf(tree, branch, 0, branch.depth());
    }

    @Override
    public Task<Object> step() {
        if (length > Math.min(LONGEST, plan.depth())) {
            return Task.done(this);
        }
        if (first + length > plan.depth()) {
            first = 0;
            length++;
            return this;
        }
        double boundBefore = tree.attempt().bound();
        BranchSearch search = BranchSearch.inPlaceOf(tree, plan, first, first + length);
        return Limits.atMost((long) FOR_A_MOVE * length, tree.floor().meter(), search)
                .then(ignored -> {
                    goOnFrom(boundBefore);
                    return this;
                });
    }

    /** After a gain the same stretch of the cheaper plan is tried again, and otherwise the next stretch. */
    private void goOnFrom(double boundBefore) {
        Attempt attempt = tree.attempt();
        boolean hasGained = attempt.bound() < boundBefore;
        Branch cheaper =
                hasGained ? Replay.of(tree, attempt.found().orElseThrow().plan()) : null;
        if (cheaper == null) {
            first++;
        } else {
            plan = cheaper;
        }
    }
}
