package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.keyhole.KeyholeGraphPlanner;
import dev.namo.planners.keyhole.internal.ConnectFs;
import dev.namo.planners.keyhole.internal.CoupledKeyholes;
import dev.namo.planners.keyhole.internal.GraphConnect;
import dev.namo.planners.keyhole.internal.KeyholeStages;
import dev.namo.planners.randomtree.internal.Sampling;
import dev.namo.planners.randomtree.internal.Trees;
import dev.namo.planners.rearrange.internal.AutoStages;
import dev.namo.planners.rearrange.internal.TargetSearch;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.GoalSearch;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Shortening;
import dev.namo.planners.search.SlidingStart;
import dev.namo.planners.tiles.internal.TileStage;
import java.util.List;

/**
 * {@code auto}: goes from cheap to general within one budget, so that its user need not know what class a room is in.
 * It tries a plain path, and then the cheapest route in the keyhole graph. If that fails or takes long, whole tiles,
 * coupled keyholes (Stilman and Kuffner 2005, section 8), the random tree and finer grids share the effort with it. A
 * robot with a step is planned on tiles, and targets by the rearrangement planners.
 *
 * <p><b>Guarantee.</b> That of the random tree, except that it gives up once no stage finds anything new. In LP1 its
 * plan is that of {@link KeyholeGraphPlanner}, unless that takes so long that another stage finishes first. It proves a
 * goal unreachable that is cut off or covered, for the robot's inscribed disc, by what cannot be moved.
 *
 * <p><b>Cost.</b> One Manip-Search for each object moved when nothing fails. Without a solution it may run until its
 * budget ends.
 */
public final class AutoPlanner implements Planner {
    private static final int SHORTENING = 20_000;

    /** The effort for tiles, where there are any, against that for each other stage. */
    private static final int TILES_SHARE = 8;

    /**
     * The effort for the random tree against that for the keyholes on its level. More is quicker in clutter, and moves
     * more objects.
     */
    private static final int TREE_SHARE = 3;

    private final boolean improving;

    AutoPlanner(boolean improving) {
        this.improving = improving;
    }

    /**
     * This planner, going on after its first plan to spend the rest of its budget on better ones. When the budget ends
     * it returns the best so far. It stops early only if nothing has to move, or nothing is left to try.
     */
    public AutoPlanner improving() {
        return new AutoPlanner(true);
    }

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return attempt(problem, budget).finish();
    }

    @Override
    public Search start(Problem problem, Budget budget) {
        return attempt(problem, budget);
    }

    private Attempt attempt(Problem problem, Budget budget) {
        if (problem.robot().step().isPresent() && problem.targets().isEmpty()) {
            TileStage.refuse(name(), problem);
            return new Attempt(name(), problem, budget, attempt -> TileStage.of(attempt, improving));
        }
        if (!problem.targets().isEmpty()) {
            TargetSearch.refuse(name(), problem);
            return new Attempt(name(), problem, budget, attempt -> AutoStages.of(attempt, improving));
        }
        return new Attempt(name(), problem, budget, this::search);
    }

    private Task<Boolean> search(Attempt attempt) {
        Problem problem = attempt.problem();
        GoalSearch search = new GoalSearch(attempt);
        // Tiles give few objects about as surely as free motion does, but seldom the least price.
        boolean fewest = problem.costs().countsObjectsFirst();
        search.add(TILES_SHARE, KeyholeStages.delay(problem, 0) / (fewest ? 2 : 1), () -> onTiles(attempt));
        KeyholeStages.addCheapestFirst(search, ConnectFs.Mode.CLUTTER, search.hastening());
        search.add(1, KeyholeStages.delay(problem, 0), () -> addGeneralStages(search));
        search.add(1, SlidingStart.DELAY, SlidingStart.of(attempt, this::search));
        return improving
                ? search.run().then(solved -> attempt.best().isPresent() ? improve(attempt) : Task.done(false))
                : search.run();
    }

    /** Whole tiles move things farther than a robot that is free of them needs to, so their plan is shortened. */
    private static Task<Boolean> onTiles(Attempt attempt) {
        return TileStage.of(attempt, false)
                .then(offered -> !offered
                        ? Task.done(false)
                        : Shortening.on(
                                        Level.flat(attempt.problem(), 0),
                                        attempt,
                                        attempt.best().orElseThrow(),
                                        0)
                                .map(shorter -> true));
    }

    private static Task<Boolean> addGeneralStages(GoalSearch search) {
        Problem problem = search.attempt().problem();
        // A random plan heeds no price, so with prices the finer grids get their chance first.
        int later = problem.costs().countsObjectsFirst() ? 0 : 1;
        search.add(
                0.5,
                KeyholeStages.delay(problem, 1 + later),
                () -> Trees.onRectangles(search.attempt(), Sampling.DEFAULT));
        List<Level> levels = Level.all(problem);
        for (int index = 0; index < levels.size(); index++) {
            double share = KeyholeStages.share(index);
            search.add(
                    share / 2,
                    index == 0 ? 0 : KeyholeStages.delay(problem, index + 1),
                    levels.get(index),
                    tree -> search.provisional(CoupledKeyholes.search(tree)));
            search.add(
                    share * TREE_SHARE,
                    index + later == 0 ? 0 : KeyholeStages.delay(problem, index + later + 1),
                    levels.get(index),
                    tree -> search.provisional(Trees.onGrid(tree, Sampling.DEFAULT)));
        }
        return Task.done(false);
    }

    /** Shortens the plan, and then runs the searches that heed its cost on every level, whatever they find. */
    private static Task<Boolean> improve(Attempt attempt) {
        Problem problem = attempt.problem();
        boolean fewest = problem.costs().countsObjectsFirst();
        Scheduler scheduler = new Scheduler(
                attempt.meter(), () -> fewest && attempt.best().orElseThrow().manipulations() == 0);
        scheduler.add(1, 0, Shortening.of(attempt, attempt.best().orElseThrow(), SHORTENING));
        List<Level> levels = Level.all(problem);
        for (int index = 0; index < levels.size(); index++) {
            Level level = levels.get(index);
            scheduler.add(1, KeyholeStages.delay(problem, index), Scheduler.orFalseIfTooLarge(attempt.meter(), () -> {
                MoveTree<FreeFloor> tree = level.tree(attempt, 1);
                return new GraphConnect(tree).search().then(solved -> new ConnectFs(tree, ConnectFs.Mode.CLUTTER)
                        .exhaustively());
            }));
        }
        return scheduler;
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String toString() {
        return name();
    }
}
