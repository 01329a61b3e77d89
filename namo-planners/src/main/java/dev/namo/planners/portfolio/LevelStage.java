package dev.namo.planners.portfolio;

import dev.namo.geometry.path.Bottlenecks;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import java.util.Map;
import java.util.function.Function;

/** A stage on a level. It starts again on a new floor whenever a failed walk has shown a bottleneck. */
final class LevelStage implements Task<Boolean> {
    /** Each start throws the last one's search away, so after this many the stage is left to cope by itself. */
    private static final int MOST_STARTS = 24;

    private final Attempt attempt;
    private final Level level;
    private final Map<Level, Bottlenecks> learnt;
    private final Function<MoveTree<FreeFloor>, Task<Boolean>> stage;

    private MoveTree<FreeFloor> tree;
    private Task<Boolean> left;
    private int starts;

    /** A stage that begins with what others have learnt on its level, and tells them what it learns. */
    LevelStage(
            Attempt attempt,
            Level level,
            Map<Level, Bottlenecks> learnt,
            Function<MoveTree<FreeFloor>, Task<Boolean>> stage) {
        this.learnt = learnt;
        this.attempt = attempt;
        this.level = level;
        this.stage = stage;
        tree = level.tree(
                attempt,
                level.effort(attempt.problem()),
                learnt.isEmpty() ? Bottlenecks.NONE : learnt.getOrDefault(level, Bottlenecks.NONE));
        left = stage.apply(tree);
    }

    @Override
    public Task<Boolean> step() {
        left = left.step();
        if (tree.floor().hasLearnt() && !tree.hasOffered() && starts++ < MOST_STARTS) {

            attempt.meter().count("bottlenecks");
            learnt.put(level, tree.floor().bottlenecks());
            tree = level.tree(
                    attempt, level.effort(attempt.problem()), tree.floor().bottlenecks());
            left = stage.apply(tree);
        }
        return left.isDone() ? left : this;
    }
}
