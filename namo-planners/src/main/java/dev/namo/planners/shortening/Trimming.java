package dev.namo.planners.shortening;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.manipulation.PlacementRules;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets each move of a plan end as much sooner, by whole steps, as the rest of the plan allows. */
final class Trimming implements Task<Branch> {
    private final MoveTree<?> tree;
    private Branch plan;

    /** The move that is being trimmed. The last goes first, since an earlier one may only have made room for it. */
    private int index;

    private Trimming(MoveTree<?> tree, Branch plan) {
        this.tree = tree;
        this.plan = plan;
        this.index = plan.depth() - 1;
    }

    /** The same branch, or one with shorter moves. */
    static Task<Branch> of(MoveTree<?> tree, Branch plan) {
        ActionSpace actions = tree.floor().problem().actions();
        // Only of these is it known that any part of a straight motion is a motion too.
        boolean mayStopAnywhere =
                actions.isContinuous() && actions.walkingMoves().isEmpty() && actions.contact() != Contact.DRAG;
        return mayStopAnywhere ? new Trimming(tree, plan) : Task.done(plan);
    }

    @Override
    public Task<Branch> step() {
        if (index < 0) {
            return Task.done(plan);
        }
        Branch trimmed = withOneStepLess();
        if (trimmed != null && tree.costWithoutWalks(trimmed) < tree.costWithoutWalks(plan)) {
            plan = trimmed;
        } else {
            index--;
        }
        return this;
    }

    private @Nullable Branch withOneStepLess() {
        List<Manipulation> moves = plan.manipulations();
        Manipulation move = moves.get(index);
        if (Shortening.hasTarget(tree.floor(), move.movable())) {
            return null;
        }
        Manipulation shorter = move.endingSooner(tree.step());
        Branch before = tree.root().then(moves.subList(0, index));
        if (shorter == null || !mayBeLeftThere(before, shorter)) {
            return null;
        }
        return Replay.of(tree, before.then(shorter), moves.subList(index + 1, moves.size()));
    }

    private boolean mayBeLeftThere(Branch before, Manipulation move) {
        Floor floor = tree.goTo(before);
        PlacementRules rules = new PlacementRules(floor, move.movable(), before.robot());
        return Double.isFinite(floor.without(new int[] {move.movable()}, () -> rules.cost(move.placement())));
    }
}
