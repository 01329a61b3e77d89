package dev.namo.planners.ordering;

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

    private final PermutationNet<S> net;
    private final Function<S, List<Integer>> ranked;
    /** The conflict sets, the newest first. */
    private final List<Set<Integer>> conflicts = new ArrayList<>();

    private final Map<Long, Boolean> failing = new HashMap<>();
    private int statesLeft;
    private int lessons;

    /** @param ranked gives the pending objects of a state in the order in which they are tried */
    DeadEnds(PermutationNet<S> net, Function<S, List<Integer>> ranked) {
        this.ranked = ranked;
        this.net = net;
    }

    /** How often it has learnt something. */
    int lessons() {
        return lessons;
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
    Task<Boolean> learn(S state) {
        List<Integer> pending = ranked.apply(state);
        // The last are dropped first, as the first are the likeliest to be at fault.
        Collections.reverse(pending);
        Set<Integer> conflict = new LinkedHashSet<>(pending);
        return Loops.bisect(
                        pending,
                        group -> fails(
                                        state,
                                        conflict.stream()
                                                .filter(object -> !group.contains(object))
                                                .toList())
                                .map(fails -> fails && conflict.removeAll(group)),
                        object -> Task.done(true))
                .map(any -> {
                    lessons++;
                    conflicts.remove(conflict);
                    conflicts.add(0, conflict);
                    return true;
                });
    }

    private Task<Boolean> fails(S state, List<Integer> part) {
        int outer = statesLeft;
        statesLeft = STATES_FOR_EACH_OBJECT * (1 + part.size());
        return search(net.relax(state, part, List.of())).map(fails -> {
            statesLeft = outer;
            return fails;
        });
    }

    /** Whether every order fails. */
    private Task<Boolean> search(S state) {
        List<Integer> pending = ranked.apply(state);
        boolean shutOff = !net.reachesAll(state);
        if (shutOff || pending.isEmpty()) {
            return Task.done(shutOff);
        }
        long key = net.key(state);
        if (failing.containsKey(key) || --statesLeft < 0) {
            return Task.done(failing.getOrDefault(key, false));
        }
        return includes(state)
                .then(known -> known
                        ? Task.done(false)
                        : Task.any(pending.iterator(), object -> leadsOn(net.transfers(state, object))))
                .map(leadsOn -> {
                    failing.put(key, !leadsOn);
                    return !leadsOn;
                });
    }

    private Task<Boolean> leadsOn(Supplier<Task<Optional<S>>> transfers) {
        return transfers
                .get()
                .then(next -> next.isEmpty()
                        ? Task.done(false)
                        : search(next.get()).then(fails -> fails ? leadsOn(transfers) : Task.done(true)));
    }
}
