package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.planners.connect.ConnectFs;
import dev.namo.planners.connect.CoupledKeyholes;
import dev.namo.planners.keyhole.KeyholeGraphPlanner;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Ladder;
import dev.namo.planners.search.ManipSearch;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Shortening;
import dev.namo.planners.tree.Sampling;
import dev.namo.planners.tree.Trees;

/**
 * {@code auto}: goes from cheap to general within one budget, so that its user need not know what class a room is in.
 * It tries a plain path, then the lightest route with the fewest objects in the keyhole graph, then coupled keyholes
 * (Stilman and Kuffner 2005, section 8), then the random tree. Each stage gets a count of expansions, so none can
 * starve the next. If all fail they are run again, on finer grids and with more each time.
 *
 * <p><b>Guarantee.</b> That of the random tree, except that it gives up once no stage finds anything new on any grid.
 * When each keyhole has one object, it moves
 * as few objects as {@link KeyholeGraphPlanner}, unless a stage's count ends first. It proves a goal unreachable that
 * fixed obstacles alone cut off or cover for the robot's inscribed disc.
 *
 * <p><b>Cost.</b> One Manip-Search for each object moved when nothing fails. Without a solution it may run until its
 * budget ends.
 */
public final class AutoPlanner implements Planner {
    /** The expansions that a stage may spend in vain on the first try, which takes a few milliseconds. */
    private static final int HASTY = 1000;

    /** The same for each later try, before its level scales it. */
    private static final int THOROUGH = 40_000;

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
        if (!problem.targets().isEmpty()) {
            return Errands.plan(problem, budget, new AutoPlanner(false), improving);
        }
        return Attempt.run(name(), problem, budget, this::search);
    }

    private void search(Attempt attempt) {
        Trees trees = new Trees(attempt, Sampling.DEFAULT);
        Ladder.climb(attempt, tree -> {
            if (!(tree.level().isFirst() && hasty(tree, trees))) {
                thorough(tree, trees, false);
            }
        });
        if (improving && attempt.best().isPresent()) {
            Ladder.climbUntil(
                    attempt,
                    () -> attempt.best().orElseThrow().manipulations() == 0,
                    tree -> thorough(tree, trees, true));
        }
    }

    private static boolean hasty(MoveTree full, Trees trees) {
        Attempt attempt = full.attempt();
        MoveTree tree = new MoveTree(attempt, full.level().hasty(attempt.problem()));
        if (new ConnectFs(tree, false).followRoutes(HASTY)) {
            // This may be the way round a keyhole that finer steps would have opened.
            if (attempt.meter().stats().counter(ManipSearch.SKIPPED_PASSES) > 0) {
                new ConnectFs(new MoveTree(attempt, tree.level().unhurried()), false).followRoutes(4 * HASTY);
            }
            return true;
        }
        boolean solved =
                !tree.isWalledOff() && (new CoupledKeyholes(tree, HASTY).search() || trees.onRectangles(6 * THOROUGH));
        Shortening.ofLatest(attempt, HASTY);
        return solved;
    }

    private static void thorough(MoveTree tree, Trees trees, boolean improving) {
        long share = tree.level().scaled(THOROUGH);
        if (new ConnectFs(tree, improving).followRoutes(share) && !improving) {
            return;
        }
        if (tree.isWalledOff() || !new CoupledKeyholes(tree, share).search() || improving) {
            trees.grow(tree, share);
        }
        Shortening.ofLatest(tree.attempt(), share);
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
