package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.geometry.path.Bottlenecks;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.MapWalk;
import dev.namo.geometry.path.RelaxedSearch;
import dev.namo.geometry.search.Task;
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
    /** After a provisional plan the search goes on to twice its effort, up to this many expansions in all. */
    private static final int MOST_AFTER_A_PROVISIONAL_PLAN = 60_000;

    private final Attempt attempt;
    private final Scheduler scheduler;
    private final Set<Level> walledOff = new HashSet<>();
    private final Map<Level, Bottlenecks> learnt = new HashMap<>();
    private boolean over;
    private long ends = Long.MAX_VALUE;
    private boolean proofTried;

    /** A search without stages. */
    public GoalSearch(Attempt attempt) {
        this.attempt = attempt;
        this.scheduler =
                new Scheduler(attempt.meter(), () -> over || attempt.meter().expansions() > ends);
        attempt.sharedBy(scheduler);
    }

    /** The call that this search is part of. */
    public Attempt attempt() {
        return attempt;
    }

    /** Adds a stage, as {@link Scheduler#add} does. The search ends when one says that it has offered a plan. */
    public GoalSearch add(double share, double delay, Task<Boolean> stage) {
        scheduler.add(
                share,
                delay,
                Scheduler.orFalseIfTooLarge(attempt.meter(), stage)
                        .map(solved -> over |= solved || attempt.isUnreachable()));
        return this;
    }

    /** Adds a stage on a level, which is passed over if that has no way to the goal even through the movables. */
    public GoalSearch add(double share, double delay, Level level, Function<MoveTree<FreeFloor>, Task<Boolean>> stage) {
        return add(share, delay, on(level, tree -> unlessWalledOff(level, tree, stage)));
    }

    /**
     * A stage that heeds no cost. Its plan ends the search only once the others have had a little longer to beat it,
     * which they do sooner with its cost as their bound.
     */
    public Task<Boolean> provisional(Task<Boolean> stage) {
        return stage.map(solved -> {
            if (solved) {
                ends = Math.min(ends, Math.min(2 * attempt.meter().expansions(), MOST_AFTER_A_PROVISIONAL_PLAN));
            }
            return false;
        });
    }

    /** An action that ends the delay of the stage that was added last. */
    public Runnable hastening() {
        return scheduler.hastening();
    }

    /** A stage on a level that is not known to be walled off. Where a walk shows a bottleneck, it starts again. */
    public Task<Boolean> on(Level level, Function<MoveTree<FreeFloor>, Task<Boolean>> stage) {
        return () -> walledOff.contains(level) ? Task.done(false) : new LevelStage(attempt, level, learnt, stage);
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
                    return proofTried ? Task.done(false) : prove(level);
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
        add(1, ProofStage.DELAY, () -> proofTried ? Task.done(false) : ProofStage.of(attempt));
        if (!MapWalk.suits(attempt.problem()) || attempt.isSettled()) {
            return scheduler;
        }
        return MapWalk.find(attempt.problem(), attempt.meter()).then(walk -> {
            if (walk.isEmpty()) {
                return scheduler;
            }
            attempt.offer(List.of(Step.walk(walk.get().poses())));
            if (!attempt.problem().costs().countsObjectsFirst()
                    && !attempt.problem().world().movables().isEmpty()) {
                return scheduler;
            }
            return !walk.get().detour()
                    ? Task.done(true)
                    : Scheduler.orFalseIfTooLarge(attempt.meter(), () -> {
                        MoveTree<FreeFloor> tree =
                                Level.of(attempt.problem(), 0).tree(attempt, 0);
                        return tree.finish(tree.root());
                    });
        });
    }
}
