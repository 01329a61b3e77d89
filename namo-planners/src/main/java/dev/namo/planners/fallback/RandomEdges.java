package dev.namo.planners.fallback;

import dev.namo.api.internal.SplitMix;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.randomtree.internal.GridSpace;
import dev.namo.planners.randomtree.internal.Sampling;
import dev.namo.planners.randomtree.internal.TreeGrowth;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * The fallback's short random moves, which the random tree draws.
 *
 * <p>The tree knows only the grid, so the drive may fail to make one of a solution's walks. Most of the tree's
 * promising states then lie beyond that walk too. So a new tree is grown, which is given the states before the last
 * move that led there, since that move is likely to blame.
 */
final class RandomEdges implements OpenList {
    /** The other edges give cheaper plans, but these solve the most hard rooms, and the improver mends their plans. */
    private static final double SHARE = 5;

    private final MoveTree<FreeFloor> tree;
    private final Progress.Follower progress;
    private final SplitMix random;

    /** States that the tree has not drawn itself, and that are still to be added to it. */
    private final Deque<Branch> given = new ArrayDeque<>();

    private TreeGrowth<Branch> growth;
    private int failedSolutions;
    private boolean exhausted;

    RandomEdges(MoveTree<FreeFloor> tree, Progress.Follower progress, long seed) {
        this.tree = tree;
        this.progress = progress;
        this.random = new SplitMix(seed);
        this.growth = newTree();
    }

    private TreeGrowth<Branch> newTree() {
        TreeGrowth<Branch> fresh =
                new TreeGrowth<>(new GridSpace(tree), Sampling.DEFAULT, tree.attempt(), random, Long.MAX_VALUE);
        fresh.tell(state -> progress.note(state, tree.goTo(state).reach(state.robot())));
        return fresh;
    }

    @Override
    public double share(long spent) {
        // Where the drive keeps failing to follow, as one that cannot back away does, random moves are of less use.
        return SHARE / (1 + failedSolutions);
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }

    @Override
    public Task<Result> expandNext() {
        Task<Optional<Branch>> left = growth.step();
        if (growth.isInAnIteration()) {
            return this::expandNext;
        }
        if (!left.isDone()) {
            progress.news().ifPresent(given::add);
            return addGivenStates();
        }
        Branch solution = left.run().orElse(null);
        // If the robot seems able to walk to its goal at the start, the tree has no state to grow from.
        exhausted = solution == null || solution.depth() == 0;
        if (solution == null) {
            return Result.none();
        }
        return OpenList.finish(tree, solution).map(result -> {
            if (solution.firstUndrivable() >= 0) {
                startAgainBeforeTheFailedWalk(solution);
            }
            return result;
        });
    }

    private Task<Result> addGivenStates() {
        return given.isEmpty() ? Result.none() : growth.add(given.remove()).thenAtOnce(added -> addGivenStates());
    }

    private void startAgainBeforeTheFailedWalk(Branch solution) {
        failedSolutions++;
        growth = newTree();
        given.clear();
        int failed = solution.firstUndrivable();
        for (Branch state = solution; state.depth() > 0; state = state.parent()) {
            if (state.depth() < failed) {
                given.addFirst(state);
            }
        }
    }
}
