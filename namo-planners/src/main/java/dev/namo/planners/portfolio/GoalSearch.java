package dev.namo.planners.portfolio;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.Bottlenecks;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.MapWalk;
import dev.namo.geometry.path.RelaxedSearch;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.Limits;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Reasons;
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
    private final Map<Level, Bottlenecks> bottlenecks = new HashMap<>();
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
    public <T> GoalSearch add(double share, double delay, Task<T> stage) {
        portfolio.add(share, delay, stage);
        return this;
    }

    /** Adds a search on a level, which is passed over if that is {@linkplain #unlessWalledOff walled off}. */
    public GoalSearch add(double share, double delay, Level level, Function<MoveTree<FreeFloor>, Task<?>> search) {
        return add(share, delay, unlessWalledOff(level, search));
    }

    /** Adds a stage of {@code auto}, unless it is switched off. */
    public <T> GoalSearch add(Stage stage, Task<T> search) {
        portfolio.add(stage, search);
        return this;
    }

    /**
     * A search on a level, unless that is already known to be walled off. It starts again whenever a failed walk shows
     * a bottleneck.
     */
    public Task<?> on(Level level, Function<MoveTree<FreeFloor>, Task<?>> search) {
        return Task.later(
                () -> walledOff.contains(level) ? Task.nothing() : new LevelStage(attempt, level, bottlenecks, search));
    }

    /**
     * The same, after finding out whether the level is walled off: whether its grid has no path to the goal even
     * through the movables.
     */
    public Task<?> unlessWalledOff(Level level, Function<MoveTree<FreeFloor>, Task<?>> search) {
        return on(level, tree -> unlessWalledOff(level, tree, search));
    }

    /** The same for a search that goes round its failed walks by itself, and so never needs to start again. */
    public Task<?> withoutRestarts(Level level, Function<MoveTree<FreeFloor>, Task<?>> search) {
        return Task.later(() -> {
            if (walledOff.contains(level)) {
                return Task.nothing();
            }
            return unlessWalledOff(level, level.tree(attempt, level.effort(attempt.problem())), search);
        });
    }

    /** Runs a search on a tree that is there already, unless its level is walled off. */
    public Task<?> unlessWalledOff(
            Level level, MoveTree<FreeFloor> tree, Function<MoveTree<FreeFloor>, Task<?>> search) {
        FreeFloor floor = tree.goTo(tree.root());
        return floor.goal()
                .drawPages()
                .thenAtOnce(drawn -> anyRoute(floor, tree.root().robot()))
                .thenDo(route -> route.isPresent() ? search.apply(tree) : noteWalledOff(level, floor));
    }

    private static Task<Optional<Route>> anyRoute(FreeFloor floor, Pose robot) {
        List<Anchor> starts = floor.anchors().relaxed(robot);
        return RelaxedSearch.fromTheSmallerSide(floor, starts, floor.goal().anchors(), movable -> 0);
    }

    /** The first level that is walled off is worth a proof at once, or else a reason for the failure. */
    private Task<?> noteWalledOff(Level level, FreeFloor floor) {
        if (!floor.bottlenecks().equals(Bottlenecks.NONE)) {
            // The gaps that failed walks have shut may be to blame.
            return Task.nothing();
        }
        walledOff.add(level);
        if (proofTried || attempt.isSettled()) {
            return Task.nothing();
        }
        proofTried = true;
        return ProofStage.of(attempt)
                .thenDo(ignored -> attempt.isHopeless() ? Task.nothing() : Reasons.noteWalledOff(attempt, level));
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
    public Task<?> run() {
        add(Stage.PROOFS, Task.later(() -> proofTried ? Task.nothing() : ProofStage.of(attempt)));
        if (!MapWalk.suits(attempt.problem()) || attempt.isSettled()) {
            return portfolio.run();
        }
        return MapWalk.find(attempt.problem(), attempt.meter()).thenDo(walk -> {
            if (walk.isEmpty()) {
                return portfolio.run();
            }
            attempt.offer(List.of(Step.walk(walk.get().poses())));
            if (mayMovingBeCheaperThanWalking()) {
                return portfolio.run();
            }
            return walk.get().detour() ? walkOnTheGrid() : Task.nothing();
        });
    }

    private boolean mayMovingBeCheaperThanWalking() {
        Problem problem = attempt.problem();
        return !problem.costs().countsObjectsFirst()
                && !problem.world().movables().isEmpty();
    }

    /** The grid is finer than the map's cells, and may have a gap where those have only a detour. */
    private Task<?> walkOnTheGrid() {
        return Limits.untilGridTooLarge(attempt.meter(), Task.later(() -> {
            MoveTree<FreeFloor> tree = Level.of(attempt.problem(), 0).tree(attempt, 0);
            return tree.finish(tree.root());
        }));
    }
}
