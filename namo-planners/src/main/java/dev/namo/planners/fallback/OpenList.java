package dev.namo.planners.fallback;

import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.shortening.Shortening;

/** One kind of the fallback's edges, with the states that wait for it. */
interface OpenList {
    /** What expanding one entry has led to. */
    enum Result {
        /** A plan was offered, which ends the search. */
        PLAN,
        /** The search goes on. */
        NO_PLAN;

        static Task<Result> none() {
            return Task.done(NO_PLAN);
        }
    }

    /** Its expansions for each one that a list with a share of 1 gets, once it has spent some. */
    double share(long spent);

    /** Whether nothing waits, or it may keep no more. */
    boolean isExhausted();

    /** Expands its best entry. Nothing else may use the floor meanwhile. */
    Task<Result> expandNext();

    /** Offers the plan of a state in which the robot can get to its goal, without the moves that it does not need. */
    static Task<Result> finish(MoveTree<?> tree, Branch solution) {
        return Shortening.finishPruned(tree, solution).map(offered -> offered ? Result.PLAN : Result.NO_PLAN);
    }
}
