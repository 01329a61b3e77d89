package dev.namo.planners.keyhole;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.keyhole.internal.ConnectFs;
import dev.namo.planners.keyhole.internal.KeyholeStages;
import dev.namo.planners.portfolio.GoalSearch;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Setting;
import dev.namo.planners.tasks.TaskSearch;
import java.util.List;

/**
 * {@code select-connect}: SelectConnect (Stilman, <i>Autonomous Manipulation of Movable Obstacles</i>, algorithm 8.2;
 * Heuristic-Plan in Stilman and Kuffner 2005). The relaxed constraint heuristic plans through the furniture and names
 * the first keyhole, Manip-Search opens it, and the search goes on from there. It backtracks locally to the next
 * keyhole when an object cannot be moved, and globally to an earlier state, or another placement, when none can.
 *
 * <p><b>Guarantee.</b> Resolution complete for LP1. Each object is moved with the least work, but the route is greedy,
 * and may move more objects than needed to save distance. A problem's own objective takes the place of the paper's
 * weight, and the routes are then compared as by {@link KeyholeGraphPlanner}.
 *
 * <p><b>Cost.</b> One relaxed search and one Manip-Search for each keyhole that it tries. Backtracking is exponential
 * in the number of keyholes at worst.
 */
public final class SelectConnect implements Planner {

    private final double alpha;

    /** The planner with α = 0.5, for which each kilogram to move is worth a metre's detour. */
    public SelectConnect() {
        this(0.5);
    }

    private SelectConnect(double alpha) {
        this.alpha = alpha;
    }

    /**
     * This planner with another weight α between distance and effort (equation 8.19). A route costs 1 - α for each
     * metre, and α for each kilogram that it passes through.
     *
     * @param value from 0, which heads straight through the furniture, to less than 1
     */
    public SelectConnect withEffortWeight(double value) {
        if (!(value >= 0 && value < 1)) {
            throw new IllegalArgumentException("the effort weight must be at least 0 and less than 1, but is " + value);
        }
        return new SelectConnect(value);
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
        if (TaskSearch.isNeeded(problem)) {
            Setting.TARGETS.refuseIn(name(), problem);
            return TaskSearch.start(this, problem, budget);
        }
        Setting.refuse(name(), problem, Setting.TARGETS, Setting.STEP);
        return new Attempt(name(), problem, budget, attempt -> {
            GoalSearch search = new GoalSearch(attempt);
            if (problem.costs().countsObjectsFirst()) {
                List<Level> levels = Level.all(problem);
                for (int index = 0; index < levels.size(); index++) {
                    search.add(
                            1,
                            index == 0 ? 0 : KeyholeStages.delay(problem, index + 1),
                            levels.get(index),
                            this::connect);
                }
            } else {
                KeyholeStages.addCheapestFirst(search, ConnectFs.Mode.DEPTH_FIRST);
            }
            return search.run();
        });
    }

    private Task<Boolean> connect(MoveTree<FreeFloor> tree) {
        Layout layout = tree.floor().layout();
        // The work of a metre is the mass, unless an obstacle says otherwise.
        return GoalSearch.walk(tree)
                ? Task.done(true)
                : new ConnectFs(
                        tree,
                        ConnectFs.Mode.DEPTH_FIRST,
                        movable -> alpha
                                / (1 - alpha)
                                * layout.obstacle(movable)
                                        .work(
                                                layout.pose(movable),
                                                layout.pose(movable).toWorld(Pose.of(1, 0))));
    }

    @Override
    public String name() {
        return "select-connect";
    }

    @Override
    public String toString() {
        return name();
    }
}
