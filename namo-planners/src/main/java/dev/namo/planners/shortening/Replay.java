package dev.namo.planners.shortening;

import dev.namo.api.Plan;
import dev.namo.geometry.path.Floor;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes moves that were found before, to see whether they still lead to the goal. */
public final class Replay {
    private Replay() {}

    /** A plan as a branch of a tree, or null if that tree's floor cannot follow it. */
    public static @Nullable Branch of(MoveTree<?> tree, Plan plan) {
        List<Manipulation> moves = plan.steps().stream()
                .filter(step -> !step.isWalk())
                .map(step -> Manipulation.of(step, tree.floor()))
                .toList();
        return of(tree, tree.root(), moves);
    }

    /** The state after some moves, or null unless they can all be made and the robot can then get to the goal. */
    public static @Nullable Branch of(MoveTree<?> tree, Branch from, List<Manipulation> moves) {
        Branch branch = from;
        for (Manipulation move : moves) {
            if (!canMake(tree, branch, move)) {
                return null;
            }
            branch = branch.then(move);
        }
        return tree.goTo(branch).reach(branch.robot()).containsGoal() ? branch : null;
    }

    /** Whether the robot can get to a move's hold in a state, and nothing is in the way of the move. */
    static boolean canMake(MoveTree<?> tree, Branch state, Manipulation move) {
        Floor floor = tree.goTo(state);
        return move.isFree(floor) && floor.reach(state.robot()).contains(move.robotStart());
    }
}
