package dev.namo.planners.keyhole;

import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipGoal;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.portfolio.GoalSearch;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Setting;
import dev.namo.planners.tasks.TaskSearch;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * {@code breadth-first}: exhaustive search of the joint state of robot and objects (Stilman, <i>Autonomous Manipulation
 * of Movable Obstacles</i>, 8.1.4). A state is every object's pose and the robot's component, and its successors are
 * all the places to which one object can be taken in one hold. It knows nothing of keyholes, which makes it an oracle
 * for testing the planners that do.
 *
 * <p><b>Guarantee.</b> Complete for any class of problem at the first resolution, which it does not refine. It makes
 * the fewest manipulations, so it refuses any other objective.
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
        Setting.refuse(name(), problem, Setting.TARGETS, Setting.STEP, Setting.OBJECTIVE);
        return new Attempt(name(), problem, budget, attempt -> new GoalSearch(attempt)
                .add(
                        1,
                        0,
                        Level.of(problem, 0),
                        tree -> GoalSearch.walk(tree) ? Task.done(true) : new JointStates(tree).visit(tree.root()))
                .run());
    }

    /** The states that have been seen, and those whose successors have not. */
    private static final class JointStates {
        private final MoveTree<FreeFloor> tree;
        private final LongIndex seen = new LongIndex();
        private final Deque<Branch> open = new ArrayDeque<>();
        private @Nullable ManipSearch search;
        private int movable;
        private int motions;

        JointStates(MoveTree<FreeFloor> tree) {
            this.tree = tree;
        }

        /** Queues a state if it is new, and goes on unless it gives a plan. */
        Task<Boolean> visit(Branch branch) {
            tree.attempt().meter().expand();
            if (!seen.add(PoseKey.mix(
                    tree.key(branch, tree.step()),
                    tree.goTo(branch).reach(branch.robot()).id()))) {
                return this::next;
            }
            open.add(branch);
            return tree.finish(branch).then(solved -> solved ? Task.done(true) : this::next);
        }

        private Task<Boolean> next() {
            int most = tree.attempt().problem().actions().contact() == Contact.DRAG ? MOST_DRAGS : MOST_STATES;
            if (motions > most || seen.size() > MOST_STATES) {
                tree.attempt()
                        .diagnosis()
                        .note("there are more than "
                                + (motions > most ? most + " motions of one object" : MOST_STATES + " joint states")
                                + "; use auto");
                return Task.done(false);
            }
            if (movable == tree.floor().layout().size()) {
                tree.attempt().meter().count("states");
                open.remove();
                movable = 0;
                return open.isEmpty() ? Task.done(false) : this::next;
            }
            Branch from = open.element();
            tree.goTo(from);
            search = search != null
                    ? search
                    : new ManipSearch(tree.floor(), movable, from.robot(), ManipGoal.ANYWHERE, tree.step())
                            .exhaustive();
            return search.next(Long.MAX_VALUE, Double.POSITIVE_INFINITY).then(result -> {
                motions = result.isPresent() ? motions + 1 : 0;
                if (result.isPresent()) {
                    return visit(from.then(result.get().moves()));
                }
                search = null;
                movable++;
                return this::next;
            });
        }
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
