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
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/**
 * {@code breadth-first}: exhaustive search of the joint state of robot and objects (Stilman, <i>Autonomous Manipulation
 * of Movable Obstacles</i>, 8.1.4). A state is every object's pose and the robot's component, and its successors are
 * all the places to which one object can be taken in one hold. It knows nothing of keyholes, which makes it an oracle
 * for testing the planners that do.
 *
 * <p><b>Guarantee.</b> Complete for any class of problem at the first resolution, which it does not refine. It moves
 * the fewest objects, and then makes the fewest manipulations.
 *
 * <p><b>Cost.</b> Exponential in the number of objects. It suits a few objects in a few square metres, best with an
 * action space that does not turn them.
 */
public final class BreadthFirst implements Planner {
    /** Past this the states would not fit in a usual heap. */
    private static final int MOST_STATES = 300_000;

    private record State(Branch branch, int objects, long order) {}

    /** The planner. It has no settings. */
    public BreadthFirst() {}

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return Attempt.run(toString(), problem, budget, attempt -> Ladder.firstRung(attempt, BreadthFirst::search));
    }

    private static void search(MoveTree tree) {
        PriorityQueue<State> open = new PriorityQueue<>(Comparator.comparingInt(State::objects)
                .thenComparingInt(state -> state.branch().depth())
                .thenComparingDouble(state -> state.branch().cost())
                .thenComparingLong(State::order));
        LongHashSet seen = new LongHashSet();
        LongHashSet closed = new LongHashSet();
        // All the states of one rank are tested for the goal before any of them is expanded.
        Deque<State> tested = new ArrayDeque<>();
        open.add(new State(tree.root(), 0, 0));
        while (!open.isEmpty() || !tested.isEmpty()) {
            if (seen.size() > MOST_STATES) {
                tree.attempt().diagnosis().note("there are more than " + MOST_STATES + " joint states; use auto");
                return;
            }
            if (!open.isEmpty() && (tested.isEmpty() || hasSameRank(open.element(), tested.element()))) {
                State state = open.remove();
                Access access = tree.visit(state.branch());
                if (closed.add(PoseKey.mix(tree.key(state.branch()), access.id()))) {
                    if (tree.finish(state.branch(), access)) {
                        return;
                    }
                    tested.add(state);
                }
            } else {
                while (!tested.isEmpty() && seen.size() <= MOST_STATES) {
                    expand(tree, tested.remove(), seen, open);
                }
            }
        }
    }

    private static boolean hasSameRank(State a, State b) {
        return a.objects() == b.objects() && a.branch().depth() == b.branch().depth();
    }

    private static void expand(MoveTree tree, State state, LongHashSet seen, Queue<State> open) {
        tree.attempt().meter().count("states");
        Branch branch = state.branch();
        double step = tree.level().step();
        for (int movable = 0; movable < tree.workspace().layout().size(); movable++) {
            int objects = state.objects() + (branch.timesMoved(movable) == 0 ? 1 : 0);
            for (Manipulation move : ManipSearch.all(tree, branch, movable)) {
                Branch next = branch.then(move);
                long key = PoseKey.of(PoseKey.mix(tree.key(next), objects), next.robot(), step, Math.PI / 4);
                if (seen.add(key)) {
                    open.add(new State(next, objects, seen.size()));
                }
            }
        }
    }

    @Override
    public String toString() {
        return "breadth-first";
    }
}
