package dev.namo.planners.search;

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

/**
 * A depth-first search of a {@link PermutationNet} for problems in which nearest first does not do. If it is allowed
 * enough states, it finds an order whenever there is one.
 *
 * <p>Targets tend to lie in doors and corners. Going forward, an object that is placed there too early does its harm
 * many steps later; going backward, it only has to wait. So the objects are tried in an order that is guessed from its
 * end. Where that still fails, {@link DeadEnds} learns why, and the search backtracks straight to its mistake.
 */
public final class OrderSearch<S> {
    private final PermutationNet<S> net;
    private final Meter meter;
    private final DeadEnds<S> deadEnds;
    private final LongIndex failed = new LongIndex();
    private final Map<Integer, Integer> ranks = new HashMap<>();
    private long statesLeft;

    /** A search that gives up after some states. */
    public OrderSearch(PermutationNet<S> net, long states, Meter meter) {
        this.net = net;
        this.meter = meter;
        this.statesLeft = states;
        this.deadEnds = new DeadEnds<>(net, this::ranked);
    }

    /** Searches from a state, and says whether it has finished with a solution. */
    public Task<Boolean> from(S state) {
        return new BackwardOrder<>(net, state).then(order -> {
            order.forEach(object -> ranks.put(object, ranks.size()));
            return plan(state);
        });
    }

    /** Whether it ran out of states. */
    public boolean gaveUp() {
        return statesLeft < 0;
    }

    private List<Integer> ranked(S state) {
        List<Integer> pending = new ArrayList<>(net.pending(state));
        pending.sort(Comparator.comparingInt(object -> ranks.getOrDefault(object, 0)));
        return pending;
    }

    private Task<Boolean> plan(S state) {
        if (net.isAbandoned(state) || !net.reachesAll(state)) {
            return Task.done(false);
        }
        if (net.pending(state).isEmpty()) {
            return net.finish(state);
        }
        long key = net.key(state);
        return (failed.contains(key) ? Task.done(true) : deadEnds.includes(state)).then(dead -> {
            if (dead || --statesLeft < 0) {
                return Task.done(false);
            }
            meter.count("planCalls");
            return new Node(state).map(solved -> {
                if (!solved && !net.isAbandoned(state)) {
                    meter.count("backtracks");
                    failed.add(key);
                }
                return solved;
            });
        });
    }

    /** The edges from one state. Each object's first transfer is tried before any that ends in another component. */
    private final class Node implements Task<Boolean> {
        private final S state;
        private final Deque<Integer> turns;
        private final Map<Integer, Supplier<Task<Optional<S>>>> searches = new HashMap<>();

        Node(S state) {
            this.state = state;
            this.turns = new ArrayDeque<>(ranked(state));
        }

        @Override
        public Task<Boolean> step() {
            if (gaveUp() || net.isAbandoned(state)) {
                return Task.done(false);
            }
            if (turns.isEmpty()) {
                return deadEnds.learn(state).map(any -> false);
            }
            int object = turns.remove();
            if (!searches.containsKey(object)) {
                meter.count("pushCPaths");
                searches.put(object, net.transfers(state, object));
            }
            return searches.get(object).get().then(next -> next.isEmpty() ? this : follow(object, next.get()));
        }

        private Task<Boolean> follow(int object, S next) {
            turns.add(object);
            int known = deadEnds.lessons();
            return plan(next).then(solved -> {
                if (solved || deadEnds.lessons() == known) {
                    return solved ? Task.done(true) : this;
                }
                return deadEnds.includes(state).then(dead -> dead ? Task.done(false) : this);
            });
        }
    }
}
