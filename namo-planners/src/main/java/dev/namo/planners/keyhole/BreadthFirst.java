package dev.namo.planners.keyhole;

import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.geometry.path.Access;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Ladder;
import dev.namo.planners.search.ManipSearch;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.PoseKey;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;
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
 * action space that does not turn them. It gives up, and says so, when its states would not fit in a usual heap.
 */
public final class BreadthFirst implements Planner {
    /** Past this the states would not fit in a usual heap. */
    private static final int MOST_STATES = 300_000;

    /** The same for the motions of a dragged object, each of which ends in a hold with motions of its own. */
    private static final int MOST_DRAGS = 30_000;

    /** The planner. It has no settings. */
    public BreadthFirst() {}

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return Attempt.run(name(), problem, budget, attempt -> Ladder.firstRung(attempt, BreadthFirst::search));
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
                if (!goesOnAfter(tree, branch, movable, seen, open)) {
                    return;
                }
            }
        }
    }

    /** Visits all that one movable leads to, unless that gives a plan or proves too much. */
    private static boolean goesOnAfter(
            MoveTree tree, Branch branch, int movable, LongHashSet seen, Deque<Branch> open) {
        int most = tree.attempt().problem().actions().contact() == Contact.DRAG ? MOST_DRAGS : MOST_STATES;
        AtomicInteger motions = new AtomicInteger();
        boolean solved = ManipSearch.all(tree, branch, movable)
                .takeWhile(move -> motions.incrementAndGet() <= most && seen.size() <= MOST_STATES)
                .anyMatch(move -> visit(tree, branch.then(move), seen, open));
        boolean tooMany = !solved && (motions.get() > most || seen.size() > MOST_STATES);
        if (tooMany) {
            String what = motions.get() > most ? most + " motions of one object" : MOST_STATES + " joint states";
            tree.attempt().diagnosis().note("there are more than " + what + "; use auto");
        }
        return !solved && !tooMany;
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
    public String name() {
        return "breadth-first";
    }

    @Override
    public String toString() {
        return name();
    }
}
