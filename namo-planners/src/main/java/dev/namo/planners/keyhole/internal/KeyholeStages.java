package dev.namo.planners.keyhole.internal;

import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.portfolio.GoalSearch;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.Limits;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Stage;
import dev.namo.planners.shortening.Shortening;
import java.util.List;
import java.util.function.Supplier;

/** The stages that search keyholes, as the papers' planners put them together. */
public final class KeyholeStages {
    /** Each finer level waits this many times as long as the one before. */
    private static final int PER_LEVEL = 3;

    /** The expansions for each attempt to better the plan that was found. */
    private static final long SECOND_LOOK = 6000;

    private KeyholeStages() {}

    /** The delay of the stages on the level with an index in {@link Level#all}, after the very first stage. */
    public static double delay(Problem problem, int index) {
        return Stage.headStart(problem) * PortableMath.pow(PER_LEVEL, index);
    }

    /** The share of the effort for the stages on the level with an index, against those on the first. */
    private static double share(int index) {
        return 1.0 / (1 + index);
    }

    /** Adds, for each level, {@link GraphConnect} and then the search that takes placements back. */
    public static void addCheapestFirst(GoalSearch search, ConnectFs.Mode mode) {
        Problem problem = search.attempt().problem();
        Level first = Level.flat(problem, 0);
        search.add(1, 0, search.on(first, tree -> searchFirstLevel(search, first, tree, mode)));
        // Most problems end before this, and so never pay for setting the finer levels up.
        search.add(1, delay(problem, 0), Task.later(() -> {
            addFinerLevels(search, mode);
            return Task.nothing();
        }));
    }

    private static Task<?> searchFirstLevel(
            GoalSearch search, Level level, MoveTree<FreeFloor> tree, ConnectFs.Mode mode) {
        if (GoalSearch.walk(tree)) {
            return Task.nothing();
        }
        return cheapest(tree, mode, () -> search.unlessWalledOff(level, tree, same -> new ConnectFs(same, mode)));
    }

    private static void addFinerLevels(GoalSearch search, ConnectFs.Mode mode) {
        Problem problem = search.attempt().problem();
        List<Level> levels = Level.all(problem);
        for (int index = 1; index < levels.size(); index++) {
            double delay = index == 1 ? 0 : delay(problem, index - 1);
            search.add(
                    share(index),
                    delay,
                    levels.get(index),
                    tree -> cheapest(tree, mode, () -> new ConnectFs(tree, mode)));
        }
    }

    /** {@link GraphConnect}, and then a second look at its plan, or another search if it has none. */
    private static Task<?> cheapest(MoveTree<FreeFloor> tree, ConnectFs.Mode mode, Supplier<Task<?>> ifItFails) {
        GraphConnect graph = new GraphConnect(tree);
        return graph.search().thenDo(solved -> {
            if (!solved) {
                return ifItFails.get();
            }
            if (!graph.hasDoubts()) {
                return withoutRoomToTurn(tree);
            }
            return secondLook(tree, new ConnectFs(tree, mode)).thenDo(ignored -> withoutRoomToTurn(tree));
        });
    }

    /** Keyholes are opened wide enough for a polygon to turn. Where only work counts, it may well get by with less. */
    public static Task<?> withoutRoomToTurn(MoveTree<FreeFloor> tree) {
        Problem problem = tree.attempt().problem();
        Plan plan = tree.attempt().best().orElse(null);
        boolean onlyWorkCounts =
                problem.robot().margin() == 0 && problem.costs().countsObjectsFirst();
        if (plan == null || !tree.floor().hasStandIn() || !onlyWorkCounts) {
            return Task.nothing();
        }
        return secondLook(tree, Shortening.on(tree, plan, 0));
    }

    private static Task<?> secondLook(MoveTree<FreeFloor> tree, Task<?> search) {
        return Limits.atMost(SECOND_LOOK, tree.attempt().meter(), search);
    }
}
