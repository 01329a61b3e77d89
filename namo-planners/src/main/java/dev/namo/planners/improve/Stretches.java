package dev.namo.planners.improve;

import dev.namo.api.Plan;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.fallback.BranchSearch;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.shortening.Shortening;

/**
 * Plans a few consecutive moves of a plan again, with the rest fixed, as large neighbourhood search does (Shaw, 1998).
 * It goes along the plan with ever longer stretches, and so finds what a search of the whole trip is too large for:
 * another keyhole nearby, one move in place of three, or a chain.
 */
final class Stretches implements Task<Boolean> {
    private static final int LONGEST = 3;

    /** The expansions for a stretch, for each of its moves. */
    private static final int FOR_A_MOVE = 2000;

    private final MoveTree<FreeFloor> tree;
    private Branch plan;
    private int length = 1;
    private int first;
    private boolean gained;

    private Stretches(MoveTree<FreeFloor> tree, Branch plan) {
        this.tree = tree;
        this.plan = plan;
    }

    /** Offers plans below the attempt's bound, and says whether it has. It does nothing if the tree cannot follow. */
    static Task<Boolean> of(MoveTree<FreeFloor> tree, Plan plan) {
        Branch branch = Shortening.replay(tree, plan);
        return branch == null ? Task.done(false) : new Stretches(tree, branch);
    }

    /** The same for all the moves as one stretch. */
    static Task<Boolean> whole(MoveTree<FreeFloor> tree, Plan plan) {
        Branch branch = Shortening.replay(tree, plan);
        return branch == null ? Task.done(false) : BranchSearch.inPlaceOf(tree, branch, 0, branch.depth());
    }

    @Override
    public Task<Boolean> step() {
        if (length > Math.min(LONGEST, plan.depth())) {
            return Task.done(gained);
        }
        if (first + length > plan.depth()) {
            first = 0;
            length++;
            return this;
        }
        BranchSearch search = BranchSearch.inPlaceOf(tree, plan, first, first + length);
        return Scheduler.atMost((long) FOR_A_MOVE * length, tree.floor().meter(), search)
                .then(cheaper -> {
                    Branch other = cheaper
                            ? Shortening.replay(
                                    tree, tree.attempt().found().orElseThrow().plan())
                            : null;
                    if (other == null) {
                        first++;
                    } else {
                        plan = other;
                        gained = true;
                    }
                    return this;
                });
    }
}
