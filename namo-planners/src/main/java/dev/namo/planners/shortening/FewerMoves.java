package dev.namo.planners.shortening;

import dev.namo.api.Meter;
import dev.namo.geometry.collision.SweptSpace;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipGoal;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a plan to do without some of one object's moves. At each of them it tries three things in turn: the
 * object stays where it is for good; it makes one least-cost move that serves for all the rest; or it moves as it did.
 * The result is the changed plan, or nothing if the other objects' moves can no longer be made.
 */
final class FewerMoves implements Task<Optional<Branch>> {
    private final MoveTree<?> tree;
    private final int movable;
    private final List<Manipulation> moves;
    private final SearchAllowance allowance;
    private final boolean maySearch;
    private Branch state;

    /**
     * A task that begins at the plan's first move.
     *
     * @param maySearch whether it may look for a new move, or only drop moves
     */
    FewerMoves(MoveTree<?> tree, Branch plan, int movable, SearchAllowance allowance, boolean maySearch) {
        this.tree = tree;
        this.movable = movable;
        this.moves = plan.manipulations();
        this.allowance = allowance;
        this.maySearch = maySearch;
        this.state = tree.root();
    }

    @Override
    public Task<Optional<Branch>> step() {
        if (state.depth() == moves.size()) {
            return Task.done(Optional.ofNullable(Replay.of(tree, state, List.of())));
        }
        if (moves.get(state.depth()).movable() != movable) {
            return moveAsBefore();
        }
        List<Manipulation> ofOthers = moves.subList(state.depth(), moves.size()).stream()
                .filter(move -> move.movable() != movable)
                .toList();
        Branch withoutIt = stayForGood(ofOthers);
        if (withoutIt != null) {
            return Task.done(Optional.of(withoutIt));
        }
        if (!maySearch) {
            return moveAsBefore();
        }
        return moveOnce(ofOthers).then(plan -> plan.isPresent() ? Task.done(plan) : moveAsBefore());
    }

    private @Nullable Branch stayForGood(List<Manipulation> ofOthers) {
        Meter meter = tree.floor().meter();
        long before = meter.expansions();
        Branch plan = Replay.of(tree, state, ofOthers);
        allowance.spend(meter.expansions() - before);
        return plan;
    }

    private Task<Optional<Branch>> moveOnce(List<Manipulation> ofOthers) {
        Floor floor = tree.floor();
        SweptSpace needed = new SweptSpace();
        for (Manipulation move : ofOthers) {
            needed = move.reserve(needed, floor);
        }
        ManipGoal goal = new AllowsLaterMoves(tree, ofOthers)
                .keepingOff(needed, floor.layout().body(movable));
        return new ManipSearch(tree.goTo(state), movable, state.robot(), goal, tree.step())
                .next(allowance.takeForASearch(), Double.POSITIVE_INFINITY)
                .map(result -> result.map(found -> Replay.of(tree, state.then(found.moves()), ofOthers)));
    }

    private Task<Optional<Branch>> moveAsBefore() {
        Manipulation move = moves.get(state.depth());
        if (!Replay.canMake(tree, state, move)) {
            return Task.done(Optional.empty());
        }
        state = state.then(move);
        return this;
    }
}
