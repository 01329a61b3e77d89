package dev.namo.planners.rearrange.solve;

import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Reach;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Trail;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.map.mutable.primitive.LongBooleanHashMap;

/**
 * Learns why a linear search fails. Taking objects away never makes a problem harder, so if a few objects cannot be
 * brought to their targets when the others that have yet to move are absent, the whole state is a dead end. Such a knot
 * is found where the search fails, and is from then on tried first in every state, which is cheap because it is small.
 */
final class DeadEnds {
    /** A search of some objects gives up after this many states for each, and then proves nothing. */
    private static final int STATES_FOR_EACH_OBJECT = 8;

    private final Space space;
    private final Digraph graph;
    private final List<BitSet> knots = new ArrayList<>();
    private final LongBooleanHashMap failing = new LongBooleanHashMap();
    private int statesLeft;

    DeadEnds(Space space, Digraph graph) {
        this.space = space;
        this.graph = graph;
    }

    /** Whether a known knot shows a state to be a dead end. */
    boolean includes(JointState state) {
        int pending = state.configuration().pending().size();
        for (int i = knots.size() - 1; i >= 0; i--) {
            BitSet knot = knots.get(i);
            JointState part = part(state, knot::get);
            int size = part.configuration().pending().size();
            if (size < pending && fails(part)) {
                return true;
            }
        }
        return false;
    }

    /** Finds a small knot in a state that has failed. */
    void learn(JointState state) {
        List<Place> pending = state.configuration().pending();
        BitSet knot = new BitSet();
        pending.forEach(place -> knot.set(place.object()));
        loosen(state, knot, pending);
        knots.remove(knot);
        knots.add(knot);
    }

    private void loosen(JointState state, BitSet knot, List<Place> group) {
        group.forEach(place -> knot.clear(place.object()));
        if (!fails(part(state, knot::get))) {
            group.forEach(place -> knot.set(place.object()));
            if (group.size() > 1) {
                loosen(state, knot, group.subList(0, group.size() / 2));
                loosen(state, knot, group.subList(group.size() / 2, group.size()));
            }
        }
    }

    private static JointState part(JointState state, IntPredicate kept) {
        return new JointState(
                state.configuration().only(it -> it.isSettled() || kept.test(it.object())), state.trail());
    }

    private boolean fails(JointState part) {
        int outer = statesLeft;
        statesLeft =
                STATES_FOR_EACH_OBJECT * (1 + part.configuration().pending().size());
        boolean fails = search(part);
        statesLeft = outer;
        return fails;
    }

    /** Whether every order fails. */
    private boolean search(JointState state) {
        Reach reach = state.enter(space);
        if (state.configuration().pending().isEmpty()) {
            return !reach.containsGoal();
        }
        long key = state.key(reach);
        if (!failing.containsKey(key)) {
            failing.put(key, --statesLeft >= 0 && (includes(state) || everyMoveFails(state)));
        }
        return failing.get(key);
    }

    private boolean everyMoveFails(JointState state) {
        for (Place next : state.candidates(graph)) {
            space.meter().count("sideSearches");
            Transfer transfer = Transfer.toTarget(space, state.configuration(), next.object())
                    .after(state.trail());
            for (Trail after = transfer.next(); after != null; after = transfer.next()) {
                if (!search(state.after(after))) {
                    return false;
                }
            }
        }
        return true;
    }
}
