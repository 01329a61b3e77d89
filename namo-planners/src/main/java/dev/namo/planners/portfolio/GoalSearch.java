package dev.namo.planners.portfolio;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.path.Bottlenecks;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.MapWalk;
import dev.namo.geometry.path.RelaxedSearch;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Reasons;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Stage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What every planner that brings the robot to a goal does around its own stages: it walks if no search is needed, runs
 * the stages until one has finished with a plan, and proves the goal unreachable where it can.
 */
public final class GoalSearch {
    private final Attempt attempt;
    private final Portfolio portfolio;
    private final Set<Level> walledOff = new HashSet<>();
    private final Map<Level, Bottlenecks> learnt = new HashMap<>();
    private boolean proofTried;

    /** A search without stages. */
    public GoalSearch(Attempt attempt) {
        this.attempt = attempt;
        this.portfolio = new Portfolio(attempt);
    }

    /** The call that this search is part of. */
    public Attempt attempt() {
        return attempt;
    }

    /** Adds a stage, as {@link Portfolio#add(double, double, Task)} does. */
    public GoalSearch add(double share, double delay, Task<Boolean> stage) {
        portfolio.add(share, delay, stage);
        return this;
    }

    /** Adds a stage on a level, which is passed over if that has no way to the goal even through the movables. */
    public GoalSearch add(double share, double delay, Level level, Function<MoveTree<FreeFloor>, Task<Boolean>> stage) {
        return add(share, delay, unlessWalledOff(level, stage));
    }

    /** Adds a stage of {@code auto}, unless it is switched off. */
    public GoalSearch add(Stage stage, Task<Boolean> search) {
        portfolio.add(stage, search);
        return this;
    }

    /** A stage on a level that is not known to be walled off. Where a walk shows a bottleneck, it starts again. */
    public Task<Boolean> on(Level level, Function<MoveTree<FreeFloor>, Task<Boolean>> stage) {
        return () -> walledOff.contains(level) ? Task.done(false) : new LevelStage(attempt, level, learnt, stage);
    }

    /** A stage on a level, which fails at once if that has no way to the goal even through the movables. */
    public Task<Boolean> unlessWalledOff(Level level, Function<MoveTree<FreeFloor>, Task<Boolean>> stage) {
        return on(level, tree -> unlessWalledOff(level, tree, stage));
    }

    /** The same for a stage that goes round its failed walks by itself, and so never starts again. */
    public Task<Boolean> once(Level level, Function<MoveTree<FreeFloor>, Task<Boolean>> stage) {
        return () -> walledOff.contains(level)
                ? Task.done(false)
                : unlessWalledOff(level, level.tree(attempt, level.effort(attempt.problem())), stage);
    }

    /** Runs a stage on a tree of a level, unless that has no way to the goal even through the movables. */
    public Task<Boolean> unlessWalledOff(
            Level level, MoveTree<FreeFloor> tree, Function<MoveTree<FreeFloor>, Task<Boolean>> stage) {
        FreeFloor floor = tree.goTo(tree.root());
        return RelaxedSearch.fromTheSmallerSide(
                        floor,
                        floor.anchors().relaxed(tree.root().robot()),
                        floor.goal().anchors(),
                        movable -> 0)
                .then(route -> {
                    if (route.isPresent()) {
                        return stage.apply(tree);
                    }
                    if (!floor.bottlenecks().equals(Bottlenecks.NONE)) {
                        return Task.done(false);
                    }
                    walledOff.add(level);
                    return proofTried || attempt.isSettled() ? Task.done(false) : prove(level);
                });
    }

    private Task<Boolean> prove(Level level) {
        proofTried = true;
        return ProofStage.of(attempt).then(proved -> proved ? Task.done(false) : Reasons.noteWalledOff(attempt, level));
    }

    /** Offers a walk that needs no grid and that no plan could better, and says whether there is one. */
    public static boolean walk(MoveTree<FreeFloor> tree) {
        Optional<List<Pose>> inSight = tree.floor().walkInSight(tree.root().robot());
        if (inSight.isPresent()) {
            tree.attempt().offer(List.of(Step.walk(inSight.get())));
        }
        return inSight.isPresent();
    }

    /** Runs the stages, after a walk on the cells of the world's map if the robot fits in one. */
    public Task<Boolean> run() {
        add(Stage.PROOFS, () -> proofTried ? Task.done(false) : ProofStage.of(attempt));
        if (!MapWalk.suits(attempt.problem()) || attempt.isSettled()) {
            return portfolio.run();
        }
        return MapWalk.find(attempt.problem(), attempt.meter()).then(walk -> {
            if (walk.isEmpty()) {
                return portfolio.run();
            }
            Problem problem = attempt.problem();
            attempt.offer(List.of(Step.walk(walk.get().poses())));
            if (!problem.costs().countsObjectsFirst()
                    && !problem.world().movables().isEmpty()) {
                return portfolio.run();
            }
            return walk.get().detour() ? walkOnTheGrid() : Task.done(true);
        });
    }

    private Task<Boolean> walkOnTheGrid() {
        return Scheduler.orFalseIfTooLarge(attempt.meter(), () -> {
            MoveTree<FreeFloor> tree = Level.of(attempt.problem(), 0).tree(attempt, 0);
            return tree.finish(tree.root());
        });
    }
}
