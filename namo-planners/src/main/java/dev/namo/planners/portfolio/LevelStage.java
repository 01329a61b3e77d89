package dev.namo.planners.portfolio;

import dev.namo.geometry.path.Bottlenecks;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import java.util.Map;
import java.util.function.Function;

/**
 * A search on one {@link Level}. Where a disc stands in for the robot, the real drive may fail to follow a path that
 * the grid has. The floor then notes a bottleneck, and the search starts again on a floor where that gap is shut.
 */
final class LevelStage implements Task<Object> {
    /** Each restart throws the last search away, so after this many the search is left to cope by itself. */
    private static final int MOST_RESTARTS = 24;

    private final Attempt attempt;
    private final Level level;
    private final Map<Level, Bottlenecks> bottlenecks;
    private final Function<MoveTree<FreeFloor>, Task<?>> search;

    private MoveTree<FreeFloor> tree;
    private Task<?> remaining;
    private int restarts;

    /**
     * A search that begins with what others have learnt on its level, and tells them what it learns.
     *
     * @param bottlenecks what is known of each level; all the stages of one attempt share it
     */
    LevelStage(
            Attempt attempt,
            Level level,
            Map<Level, Bottlenecks> bottlenecks,
            Function<MoveTree<FreeFloor>, Task<?>> search) {
        this.attempt = attempt;
        this.level = level;
        this.bottlenecks = bottlenecks;
        this.search = search;
        // Hashing a record is slow the first time, and an easy trip never needs to.
        Bottlenecks known =
                bottlenecks.isEmpty() ? Bottlenecks.NONE : bottlenecks.getOrDefault(level, Bottlenecks.NONE);
        tree = level.tree(attempt, level.effort(attempt.problem()), known);
        remaining = search.apply(tree);
    }

    @Override
    public Task<Object> step() {
        remaining = remaining.step();
        if (tree.floor().hasLearnt() && !tree.hasOffered() && restarts < MOST_RESTARTS) {
            restart();
        }
        return remaining.isDone() ? Task.done(this) : this;
    }

    private void restart() {
        restarts++;
        attempt.meter().count("bottlenecks");
        Bottlenecks known = tree.floor().bottlenecks();
        bottlenecks.put(level, known);
        tree = level.tree(attempt, level.effort(attempt.problem()), known);
        remaining = search.apply(tree);
    }
}
