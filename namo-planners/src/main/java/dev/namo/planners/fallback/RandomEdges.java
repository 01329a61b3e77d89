package dev.namo.planners.fallback;

import dev.namo.api.internal.SplitMix;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.randomtree.internal.GridSpace;
import dev.namo.planners.randomtree.internal.Sampling;
import dev.namo.planners.randomtree.internal.TreeGrowth;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.shortening.Shortening;
import java.util.Optional;

/** The fallback's short random moves, which the random tree draws. */
final class RandomEdges implements OpenList {
    private final MoveTree<FreeFloor> tree;
    private final Progress.Follower progress;
    private final TreeGrowth<Branch> growth;
    private boolean exhausted;

    RandomEdges(MoveTree<FreeFloor> tree, Progress.Follower progress, long seed) {
        this.tree = tree;
        this.progress = progress;
        growth = new TreeGrowth<>(
                new GridSpace(tree), Sampling.DEFAULT, tree.attempt(), new SplitMix(seed), Long.MAX_VALUE);
        growth.tell(state -> progress.note(state, tree.floor().reach(state.robot())));
    }

    @Override
    public double share(long spent) {
        return USUAL_SHARE;
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }

    @Override
    public Task<Boolean> expandNext() {
        Task<Optional<Branch>> left = growth.step();
        if (growth.isInAnIteration()) {
            return this::expandNext;
        }
        if (!left.isDone()) {
            Optional<Branch> news = progress.news();
            return news.isEmpty() ? Task.done(false) : growth.add(news.get()).thenAtOnce(added -> Task.done(false));
        }
        Optional<Branch> solution = left.run();
        // If the robot seems able to walk to its goal at the start, the tree has no state to grow from.
        exhausted = solution.isEmpty() || solution.get().depth() == 0;
        return solution.isPresent() ? Shortening.finishPruned(tree, solution.get()) : Task.done(false);
    }
}
