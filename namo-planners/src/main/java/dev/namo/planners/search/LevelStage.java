package dev.namo.planners.search;

import dev.namo.api.Plan;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import java.util.Optional;
import java.util.function.Function;

/** A stage on a level. It starts again on a new floor whenever a failed walk has shown a bottleneck. */
final class LevelStage implements Task<Boolean> {
    /** Each start throws the last one's search away, so after this many the stage is left to cope by itself. */
    private static final int MOST_STARTS = 24;

    private final Attempt attempt;
    private final Level level;
    private final Function<MoveTree<FreeFloor>, Task<Boolean>> stage;
    private final Optional<Plan> before;

    private MoveTree<FreeFloor> tree;
    private Task<Boolean> left;
    private int starts;

    LevelStage(Attempt attempt, Level level, Function<MoveTree<FreeFloor>, Task<Boolean>> stage) {
        this.attempt = attempt;
        this.level = level;
        this.stage = stage;
        this.before = attempt.latest();
        tree = level.tree(attempt, level.effort(attempt.problem()));
        left = stage.apply(tree);
    }

    @Override
    public Task<Boolean> step() {
        left = left.step();
        if (tree.floor().hasLearnt() && attempt.latest().equals(before) && starts++ < MOST_STARTS) {

            attempt.meter().count("bottlenecks");
            tree = level.tree(
                    attempt, level.effort(attempt.problem()), tree.floor().bottlenecks());
            left = stage.apply(tree);
        }
        return left.isDone() ? left : this;
    }
}
