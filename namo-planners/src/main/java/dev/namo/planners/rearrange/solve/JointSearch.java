package dev.namo.planners.rearrange.solve;

import dev.namo.geometry.search.Frontier;
import dev.namo.planners.rearrange.space.Move;
import dev.namo.planners.rearrange.space.OutOfEffort;
import dev.namo.planners.rearrange.space.Reach;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Trail;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/** A best-first search over single pushes of any object. States are the objects' places and the robot's component. */
public final class JointSearch {
    /** The fast mode trusts the bound this many times as much as the pushes made. */
    private static final double GREED = 4;

    /** Among equal sums the state with less left to do goes first. */
    private static final double TIE = 1.0 / 1024;

    private static final int MOST_ENTRIES = 20_000_000;

    private final Space space;
    private final double greed;
    private final PushBound bound;
    private final Freeze freeze;
    private final Frontier frontier = new Frontier();
    /** By the top byte of the key, so that no one rehash is long. */
    private final LongHashSet[] closed = new LongHashSet[1 << Byte.SIZE];

    // An entry of the frontier is a state and a move. Most are never taken, so the state after it is not yet made.
    private final Pages<JointState> sources = new Pages<>();
    private final Pages<Move> moves = new Pages<>();

    private JointSearch(Space space, boolean optimal) {
        this.space = space;
        this.greed = optimal ? 1 : GREED;
        this.bound = new PushBound(space, space.start());
        this.freeze = new Freeze(space, bound);
        Arrays.setAll(closed, part -> new LongHashSet());
    }

    /** The search as a strategy: for any solution, or for one with the fewest pushes. */
    public static Strategy strategy(boolean optimal) {
        return (space, accept, notes) -> new JointSearch(space, optimal).search(accept);
    }

    private boolean search(Predicate<Trail> accept) {
        boolean solved = expand(JointState.start(space), accept);
        while (!solved && !frontier.isEmpty()) {
            int entry = frontier.pop();
            solved = expand(sources.get(entry).after(List.of(moves.get(entry)), 1), accept);
        }
        return solved;
    }

    private boolean expand(JointState state, Predicate<Trail> accept) {
        Reach reach = state.enter(space);
        double pushes = state.trail().cost();
        long key = state.key(reach);
        if (!closed[(int) (key >>> (Long.SIZE - Byte.SIZE))].add(key)
                || (pushes > 0
                        && freeze.isFatal(
                                state.configuration(), state.trail().place().object()))) {
            return false;
        }
        if (bound.of(state.configuration()) == 0 && state.isSolved(space, reach) && accept.test(state.trail())) {
            return true;
        }
        for (Move move : state.moves(reach)) {
            double left = space.isFree(move) && !bound.isDead(move.to()) ? bound.after(move) : Distances.NEVER;
            if (left < Distances.NEVER) {
                if (moves.size() == MOST_ENTRIES) {
                    throw new OutOfEffort();
                }
                frontier.push(pushes + 1 + greed * left + Math.min(0.5, TIE * left), moves.size());
                sources.add(state);
                moves.add(move);
            }
        }
        return false;
    }
}
