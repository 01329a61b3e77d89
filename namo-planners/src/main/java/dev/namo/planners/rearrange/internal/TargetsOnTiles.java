package dev.namo.planners.rearrange.internal;

import dev.namo.api.Bounds;
import dev.namo.api.Problem;
import dev.namo.geometry.search.Task;
import dev.namo.planners.portfolio.ProofStage;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Stage;
import dev.namo.planners.tiles.internal.TileStage;

/**
 * The tiles stage of {@code auto} for targets: the tile planner, with ELPLAN on the same tiles beside it. Where many
 * objects are packed and a few must first move aside, ELPLAN may find that long before the tile planner's searches do.
 * Its plan is then handed to the tile planner to be improved.
 */
final class TargetsOnTiles implements Task<Object> {
    /** About the most expansions that ordering the objects on tiles takes for each pair of them. */
    private static final int FOR_EACH_PAIR = 20;

    private final Attempt attempt;
    private final Problem problem;
    private final boolean optimal;
    private final Scheduler scheduler;
    private boolean isOver;

    /** A stage that goes on until no plan on the tiles is cheaper, if it is to be optimal. */
    TargetsOnTiles(Attempt attempt, boolean optimal) {
        this.attempt = attempt;
        this.problem = attempt.problem();
        this.optimal = optimal;
        scheduler = new Scheduler(attempt.meter(), () -> isOver);
        // The tile planner is complete, so if it ends without a plan, ELPLAN has none to find.
        scheduler.add(1, 0, TileStage.of(attempt, optimal).thenDo(ignored -> end()));
        if (attempt.switches().isOn(Stage.Part.ELPLAN_ON_TILES)) {
            scheduler.add(1, delayOfElplan(), Task.later(this::elplan));
        }
    }

    /** About the most that the tile planner takes where the objects can go to their targets one after another. */
    private double delayOfElplan() {
        double pairs = (double) problem.targets().size() * problem.targets().size();
        // With a step, the tile planner begins in a small part of a large world, but ELPLAN looks at every tile.
        Bounds floor = problem.world().bounds();
        double side = problem.robot().step().orElse(Double.POSITIVE_INFINITY);
        return ProofStage.DELAY + FOR_EACH_PAIR * pairs + floor.width() * floor.height() / (side * side);
    }

    private Task<?> elplan() {
        if (!TileStage.serves(problem, attempt.meter())) {
            return Task.nothing();
        }
        return Workspace.onTiles(attempt, problem, Targets.dealt(problem, attempt.meter()))
                .then(PerturbingSearch::withoutLimit)
                .thenDo(solved ->
                        solved ? TileStage.improve(attempt, optimal).thenDo(ignored -> end()) : Task.nothing());
    }

    private Task<?> end() {
        isOver = true;
        return Task.nothing();
    }

    @Override
    public Task<Object> step() {
        boolean hadPlan = attempt.best().isPresent();
        boolean isDone = scheduler.step().isDone();
        if (!hadPlan && attempt.best().isPresent()) {
            scheduler.finishRunningStageAlone();
        }
        return isDone ? Task.done(this) : this;
    }
}
