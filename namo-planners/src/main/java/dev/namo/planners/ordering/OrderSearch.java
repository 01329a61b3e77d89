package dev.namo.planners.ordering;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * LPLAN's Plan() (Ben-Shahar and Rivlin, 1998, section VI-C): a depth-first search of a {@link PermutationNet}. A state
 * that has failed is not searched again. If it is allowed enough states, it finds an order whenever there is one.
 */
public final class OrderSearch<S> {
    private static final int BYTES_TO_A_STATE = 24;

    private final PermutationNet<S> net;
    private final Meter meter;
    private final MemoryAllowance memory;

    /** The keys of the states from which every order has failed. */
    private LongIndex failed = new LongIndex();

    /** Each object's place in the order in which objects are tried. Without any, the nearest goes first. */
    private final Map<Integer, Integer> ranks = new HashMap<>();

    private @Nullable DeadEnds<S> deadEnds;
    private long statesLeft;

    /** A search that gives up after some states. */
    public OrderSearch(PermutationNet<S> net, long states, Meter meter) {
        this.net = net;
        this.meter = meter;
        this.memory = meter.allowance(BYTES_TO_A_STATE);
        this.statesLeft = states;
    }

    /** Searches as the paper does, the nearest object first, and says whether it has finished with a solution. */
    public Task<Boolean> nearestFirst(S state) {
        return () -> plan(state);
    }

    /**
     * The same for problems in which that does not do. Targets tend to lie in doors and corners. Going forward, an
     * object that is placed there too early does its harm many steps later; going backward, it only has to wait. So the
     * objects are tried in a {@link BackwardOrder}. Where that fails, {@link DeadEnds} learns why, and the search
     * backtracks straight to its mistake.
     */
    public Task<Boolean> learning(S state) {
        deadEnds = new DeadEnds<>(net, this::candidates, meter);
        return new BackwardOrder<>(net, state).then(order -> {
            order.forEach(object -> ranks.put(object, ranks.size()));
            return plan(state);
        });
    }

    /** Whether it ran out of states. */
    public boolean gaveUp() {
        return statesLeft < 0;
    }

    private List<Integer> candidates(S state) {
        List<Integer> pending = new ArrayList<>(net.pending(state));
        pending.sort(Comparator.comparingInt(object -> ranks.getOrDefault(object, 0)));
        return pending;
    }

    /** Searches on from a state, and says whether that has finished with a solution. */
    private Task<Boolean> plan(S state) {
        if (net.isAbandoned(state) || (deadEnds != null && !net.reachesAll(state))) {
            return Task.done(false);
        }
        if (net.pending(state).isEmpty()) {
            return net.finish(state);
        }
        long key = net.key(state);
        if (failed.contains(key)) {
            return Task.done(false);
        }
        return unlessDead(state, () -> expand(state, key));
    }

    private Task<Boolean> unlessDead(S state, Task<Boolean> search) {
        if (deadEnds == null) {
            return search;
        }
        return deadEnds.includes(state).then(dead -> dead ? Task.done(false) : search);
    }

    private Task<Boolean> expand(S state, long key) {
        if (--statesLeft < 0) {
            return Task.done(false);
        }
        meter.count("planCalls");
        return new Branching(state).map(solved -> {
            if (!solved && !gaveUp() && !net.isAbandoned(state)) {
                meter.count("backtracks");
                noteFailed(key);
            }
            return solved;
        });
    }

    private void noteFailed(long key) {
        if (!memory.mayKeep(failed.size())) {
            // The table only spares work. Every edge places an object, so the search ends without it too.
            failed = new LongIndex();
        }
        failed.add(key);
    }

    /** The edges from one state. Each object's first transfer is tried before any that ends in another component. */
    private final class Branching implements Task<Boolean> {
        private final S state;
        private final Deque<Integer> queue;
        private final Map<Integer, Supplier<Task<Optional<S>>>> searches = new HashMap<>();

        Branching(S state) {
            this.state = state;
            // They are sifted first, since TeaVM's deque loses its place when an item is taken from its middle.
            List<Integer> allowed = new ArrayList<>(candidates(state));
            allowed.removeIf(object -> !net.mayGoNext(state, object));
            this.queue = new ArrayDeque<>(allowed);
        }

        @Override
        public Task<Boolean> step() {
            if (gaveUp() || net.isAbandoned(state)) {
                return Task.done(false);
            }
            if (queue.isEmpty()) {
                return deadEnds == null
                        ? Task.done(false)
                        : deadEnds.learn(state).map(any -> false);
            }
            int object = queue.remove();
            if (!searches.containsKey(object)) {
                meter.count("pushCPaths");
                searches.put(object, net.transfers(state, object));
            }
            return searches.get(object).get().then(next -> next.isEmpty() ? this : follow(object, next.get()));
        }

        private Task<Boolean> follow(int object, S next) {
            int known = conflictsLearnt();
            return plan(next).then(solved -> {
                // A hold that the robot could not get to says nothing against its object.
                if (net.isAbandoned(next)) {
                    queue.addFirst(object);
                } else {
                    queue.addLast(object);
                }
                if (solved) {
                    return Task.done(true);
                }
                // What was learnt below may show that this state is a dead end too.
                return conflictsLearnt() == known ? this : unlessDead(state, this);
            });
        }

        private int conflictsLearnt() {
            return deadEnds == null ? 0 : deadEnds.conflictsLearnt();
        }
    }
}
