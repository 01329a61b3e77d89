package dev.namo.planners.ordering;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Learns why an {@link OrderSearch} fails. Taking objects away never makes a problem harder, so if a few objects cannot
 * be brought to their targets when the other pending ones are off the floor, the whole state is a dead end. Such a
 * conflict set is found where the search fails, and is from then on tried first in every state, which is cheap because
 * it is small.
 */
final class DeadEnds<S> {
    /**
     * A search of some objects gives up after this many states for each, and then proves nothing. More prove more, more
     * slowly.
     */
    private static final int STATES_FOR_EACH_OBJECT = 8;

    private static final int BYTES_TO_A_VERDICT = 64;

    private final PermutationNet<S> net;
    private final MemoryAllowance memory;
    private final Function<S, List<Integer>> ranked;
    /** The conflict sets, the newest first. */
    private final List<Set<Integer>> conflicts = new ArrayList<>();

    /** Whether every order fails, by the keys of the relaxed states that have been searched. */
    private final Map<Long, Boolean> failing = new HashMap<>();

    private int statesLeft;
    private int conflictsLearnt;

    /** @param ranked gives the pending objects of a state in the order in which they are tried */
    DeadEnds(PermutationNet<S> net, Function<S, List<Integer>> ranked, Meter meter) {
        this.memory = meter.allowance(BYTES_TO_A_VERDICT);
        this.ranked = ranked;
        this.net = net;
    }

    /** How often it has learnt a conflict set. */
    int conflictsLearnt() {
        return conflictsLearnt;
    }

    /** Whether a known conflict set shows a state to be a dead end. */
    Task<Boolean> includes(S state) {
        List<Integer> pending = net.pending(state);
        return Task.any(List.copyOf(conflicts).iterator(), conflict -> {
            List<Integer> part = pending.stream().filter(conflict::contains).toList();
            return part.isEmpty() || part.size() == pending.size() ? Task.done(false) : fails(state, part);
        });
    }

    /** Finds a small conflict set in a state that has failed. */
    Task<Set<Integer>> learn(S state) {
        List<Integer> pending = ranked.apply(state);
        // The last are dropped first, as the first are the likeliest to be at fault.
        Collections.reverse(pending);
        Set<Integer> conflict = new LinkedHashSet<>(pending);
        return Loops.bisect(pending, group -> dropIfNeedless(state, conflict, group), needed -> Task.done(true))
                .map(any -> {
                    conflictsLearnt++;
                    conflicts.remove(conflict);
                    conflicts.add(0, conflict);
                    return conflict;
                });
    }

    /** Takes a group out of a conflict set if the rest fails without it, and says whether it did. */
    private Task<Boolean> dropIfNeedless(S state, Set<Integer> conflict, List<Integer> group) {
        List<Integer> rest =
                conflict.stream().filter(object -> !group.contains(object)).toList();
        return fails(state, rest).map(stillFails -> stillFails && conflict.removeAll(group));
    }

    /** Whether some of the pending objects are shown to have no order, even with the others off the floor. */
    private Task<Boolean> fails(S state, List<Integer> part) {
        int outer = statesLeft;
        statesLeft = STATES_FOR_EACH_OBJECT * (1 + part.size());
        return everyOrderFails(net.relax(state, part, List.of())).map(fails -> {
            statesLeft = outer;
            return fails;
        });
    }

    /** Whether every order fails. */
    private Task<Boolean> everyOrderFails(S state) {
        List<Integer> pending = ranked.apply(state);
        if (!net.reachesAll(state)) {
            return Task.done(true);
        }
        if (pending.isEmpty()) {
            return Task.done(false);
        }
        long key = net.key(state);
        Boolean known = failing.get(key);
        if (known != null) {
            return Task.done(known);
        }
        if (--statesLeft < 0) {
            return Task.done(false);
        }
        return includes(state)
                .then(isDead -> isDead ? Task.done(true) : everyObjectFails(state, pending))
                .map(fails -> remember(key, fails));
    }

    private Task<Boolean> everyObjectFails(S state, List<Integer> pending) {
        return Task.any(pending.iterator(), object -> leadsOn(net.transfers(state, object)))
                .map(anyLeadsOn -> !anyLeadsOn);
    }

    private boolean remember(long key, boolean fails) {
        if (!memory.mayKeep(failing.size())) {
            failing.clear();
        }
        failing.put(key, fails);
        return fails;
    }

    /** Whether one of an object's transfers leads to a state that is not shown to fail. */
    private Task<Boolean> leadsOn(Supplier<Task<Optional<S>>> transfers) {
        return transfers
                .get()
                .then(next -> next.isEmpty()
                        ? Task.done(false)
                        : everyOrderFails(next.get()).then(fails -> fails ? leadsOn(transfers) : Task.done(true)));
    }
}
