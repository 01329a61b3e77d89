package dev.namo.planners.fallback;

import dev.namo.geometry.collision.SweptSpace;
import dev.namo.geometry.path.Destination;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipGoal;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.shortening.Replay;
import java.util.List;

/**
 * The part of a trip that is to be planned: from a state to the first of some fixed moves, or to the goal if there are
 * none.
 */
final class Stretch {
    private final MoveTree<FreeFloor> tree;
    private final Branch start;
    private final List<Manipulation> rest;
    private final double bound;
    private final Destination destination;
    private SweptSpace reserved = new SweptSpace();

    /** @param bound what a plan must cost less than if its walks were straight */
    Stretch(MoveTree<FreeFloor> tree, Branch start, List<Manipulation> rest, double bound) {
        this.tree = tree;
        this.start = start;
        this.rest = rest;
        this.bound = bound;
        FreeFloor floor = tree.floor();
        destination = rest.isEmpty()
                ? floor.goal()
                : Destination.of(floor, rest.get(0).robotStart());
        for (Manipulation move : rest) {
            reserved = move.reserve(reserved, floor);
        }
    }

    /** All of the trip. */
    static Stretch whole(MoveTree<FreeFloor> tree) {
        return new Stretch(tree, tree.root(), List.of(), Double.POSITIVE_INFINITY);
    }

    Branch start() {
        return start;
    }

    Destination destination() {
        return destination;
    }

    /** Whether a movable must stay where it is, since a fixed move takes it from there. */
    boolean isFixed(int movable) {
        return rest.stream().anyMatch(move -> move.movable() == movable);
    }

    /** A goal for a movable, without the placements that are in the way of the fixed moves. */
    ManipGoal restrict(ManipGoal goal, int movable) {
        return rest.isEmpty()
                ? goal
                : goal.keepingOff(reserved, tree.floor().layout().body(movable));
    }

    /** Whether a plan by way of a state can still be cheap enough. */
    boolean isPromising(Branch state) {
        double limit = Math.min(bound, tree.attempt().bound());
        return !state.isUndrivable()
                && (Double.isInfinite(limit) || tree.costWithStraightWalks(state.then(rest)) < limit);
    }

    /** Offers the plan through a state at the stretch's end. Only one that lowers the attempt's bound counts. */
    Task<OpenList.Result> finish(Branch state) {
        Branch whole = Replay.of(tree, state, rest);
        if (whole == null) {
            return OpenList.Result.none();
        }
        double before = tree.attempt().bound();
        return OpenList.finish(tree, whole)
                .map(ignored -> tree.attempt().bound() < before ? OpenList.Result.PLAN : OpenList.Result.NO_PLAN);
    }
}
