package dev.namo.planners.keyhole;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.geometry.path.Access;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Ladder;
import dev.namo.planners.search.ManipSearch;
import dev.namo.planners.search.Manipulation;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.PoseKey;
import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/**
 * {@code breadth-first}: exhaustive search of the joint state of robot and objects (Stilman, <i>Autonomous Manipulation
 * of Movable Obstacles</i>, 8.1.4). A state is every object's pose and the robot's component, and its successors are
 * all the places to which one object can be taken in one hold. It knows nothing of keyholes, which makes it an oracle
 * for testing the planners that do.
 *
 * <p><b>Guarantee.</b> Complete for any class of problem at the first resolution, which it does not refine. It makes
 * the fewest manipulations.
 *
 * <p><b>Cost.</b> Exponential in the number of moves. It suits a few objects in a few square metres, best with an
 * action space that does not turn them.
 */
public final class BreadthFirst implements Planner {
    /** Past this the states would not fit in a usual heap. */
    private static final int MOST_STATES = 300_000;

    /** The planner. It has no settings. */
    public BreadthFirst() {}

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return Attempt.run(toString(), problem, budget, attempt -> Ladder.firstRung(attempt, BreadthFirst::search));
    }

    private static void search(MoveTree tree) {
        LongHashSet seen = new LongHashSet();
        Deque<Branch> open = new ArrayDeque<>();
        if (visit(tree, tree.root(), seen, open)) {
            return;
        }
        while (!open.isEmpty()) {
            Branch branch = open.remove();
            tree.attempt().meter().count("states");
            for (int movable = 0; movable < tree.workspace().layout().size(); movable++) {
                for (Manipulation move : ManipSearch.all(tree, branch, movable)) {
                    if (visit(tree, branch.then(move), seen, open)) {
                        return;
                    }
                }
            }
            if (seen.size() > MOST_STATES) {
                tree.attempt().diagnosis().note("there are more than " + MOST_STATES + " joint states; use auto");
                return;
            }
        }
    }

    /** Queues a state if it is new, and says whether it has given a plan. */
    private static boolean visit(MoveTree tree, Branch branch, LongHashSet seen, Deque<Branch> open) {
        tree.attempt().meter().expand();
        Access access = tree.visit(branch);
        if (!seen.add(PoseKey.mix(tree.key(branch, tree.level().step()), access.id()))) {
            return false;
        }
        open.add(branch);
        return tree.finish(branch, access);
    }

    @Override
    public String toString() {
        return "breadth-first";
    }
}
