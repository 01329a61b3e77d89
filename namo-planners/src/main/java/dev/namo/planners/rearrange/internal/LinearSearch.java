package dev.namo.planners.rearrange.internal;

import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Loops;
import dev.namo.planners.search.OrderSearch;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * LPLAN's Plan() (section VI-C): a depth-first search of the permutation net, nearest object first, in the orders that
 * the precedence graph allows. A subset that failed is remembered with the robot's component. If that does not soon
 * succeed, the later rounds go to an {@link OrderSearch}.
 */
public final class LinearSearch {
    /** Costs that differ by less than this factor are equal. */
    private static final double ROUNDING = 1 + 1e-6;
    /** The calls of Plan() in the first round, beyond one for each object. More put the dearer search off. */
    private static final int SPARE_CALLS = 4;

    private final Workspace space;
    private final TransferNet net;
    private final boolean cheapest;
    /** The least cost at which each state was searched to the end. */
    private final Map<Long, Double> searched = new HashMap<>();
    /** For each object, a bound from below on what its transfer costs. */
    private final double[] least;

    private double best = Double.POSITIVE_INFINITY;
    private Digraph graph;
    private long callsLeft;

    /**
     * How to search.
     *
     * @param guided whether to use precedence graphs
     * @param cheapest whether to go on after the first order, through the whole reduced net
     */
    public record Options(
            boolean guided, boolean cheapest, @Nullable Executor executor) {
        /** The paper's. */
        public static final Options PLAIN = new Options(true, false, null);
    }

    LinearSearch(Workspace space, TransferNet net, boolean cheapest) {
        this.space = space;
        this.net = net;
        this.cheapest = cheapest;
        this.least = new double[space.size()];
        this.graph = new Digraph(space.size());
    }

    /** LPLAN, which says whether it has offered a plan. */
    public static Task<Boolean> of(Workspace space, Options options) {
        JointState start = space.start();
        Configuration all = start.configuration();
        PushPaths paths = new PushPaths(options.cheapest() ? space.exhaustive() : space);
        Precedence precedence = new Precedence(space, paths, all.only(object -> !space.isPending(all, object)));
        LinearSearch search =
                new LinearSearch(space, new TransferNet(space, paths, space.tree()::finish), options.cheapest());
        return space.widening()
                .repeat(() -> !options.guided()
                        ? search.nearestFirst(start, space.allowance(space.size() + SPARE_CALLS))
                        : precedence
                                .graphs(all, new Forks(space, options.executor()))
                                .then(graphs -> {
                                    List<String> cycle = graphs.maximal().cycle().stream()
                                            .map(space::name)
                                            .toList();
                                    if (cycle.isEmpty()) {
                                        return search.from(start, graphs, true);
                                    }
                                    space.noteFailure(describe(cycle));
                                    return Task.done(false);
                                }));
    }

    /**
     * Searches on from a state for as long as the round allows.
     *
     * @param only whether no other state waits to be searched from, so that it need not stop for one
     */
    Task<Boolean> from(JointState state, Precedence.Graphs graphs, boolean only) {
        graph = graphs.maximal();
        long calls = (long) net.pending(state).size() + SPARE_CALLS;
        if (cheapest || space.widening().round() == 0) {
            return nearestFirst(state, cheapest ? Long.MAX_VALUE : calls);
        }
        OrderSearch<JointState> search = new OrderSearch<>(
                net.endingIn(graphs.ends()),
                only ? space.allowance(calls) : space.widening().allow(calls),
                space.meter());
        return search.from(state).map(solved -> {
            if (search.gaveUp()) {
                space.widening().omit();
            }
            return solved;
        });
    }

    private static String describe(List<String> cycle) {
        return cycle.size() == 1
                ? cycle.get(0) + " has no way to its target past the walls and the objects that need not move"
                : "each of " + String.join(", ", cycle) + " must move before the next, and the last before the first";
    }

    private Task<Boolean> nearestFirst(JointState state, long calls) {
        callsLeft = calls;
        return Loops.each(cheapest ? net.pending(state) : List.of(), object -> bound(state.configuration(), object))
                .then(any -> plan(state))
                .map(over -> best < Double.POSITIVE_INFINITY);
    }

    private Task<Boolean> bound(Configuration configuration, int object) {
        Configuration alone = configuration.only(other -> other == object);
        least[object] = Double.POSITIVE_INFINITY;
        return Loops.each(
                PushCPath.starts(space, alone, object), start -> new PushCPath(space, alone, object, start, true)
                        .fromAnyHold()
                        .next(least[object])
                        .map(way -> least[object] = way.map(PushPath::cost).orElse(least[object])));
    }

    /** Plan(), which says whether the search is over. */
    private Task<Boolean> plan(JointState state) {
        List<Integer> pending = net.pending(state);
        long key = space.key(state);
        double cost = cheapest ? state.branch().cost() : 0;
        if (cost * ROUNDING >= searched.getOrDefault(key, Double.POSITIVE_INFINITY)
                || !(spare(state, pending) > 0)
                || net.isAbandoned(state)) {
            return Task.done(false);
        }
        if (pending.isEmpty()) {
            return net.finish(state).map(done -> {
                best = done ? state.branch().cost() : best;
                return done && !cheapest;
            });
        }
        if (--callsLeft < 0) {
            space.widening().omit();
            return Task.done(true);
        }
        space.meter().count("planCalls");
        long omissions = space.widening().omissions();
        return new Node(state, pending).map(over -> {
            if (!over && best == Double.POSITIVE_INFINITY) {
                space.meter().count("backtracks");
            }
            if (!over && space.widening().omissions() == omissions && !net.isAbandoned(state)) {
                searched.put(key, cost);
            }
            return over;
        });
    }

    /** How much more than the least the rest may cost, for a plan that is better than the best. */
    private double spare(JointState state, List<Integer> pending) {
        return best / ROUNDING
                - state.branch().cost()
                - pending.stream().mapToDouble(object -> least[object]).sum();
    }

    /** The edges from one state. Each object's first transfer is tried before any that ends in another component. */
    private final class Node implements Task<Boolean> {
        private final JointState state;
        private final List<Integer> pending;
        private final Deque<Integer> turns = new ArrayDeque<>();
        private final Map<Integer, TransferNet.Transfers> searches = new HashMap<>();

        Node(JointState state, List<Integer> pending) {
            this.state = state;
            this.pending = pending;
            BitSet later = graph.successorsOfAny(pending.stream().mapToInt(Integer::intValue));
            pending.stream().filter(object -> !later.get(object)).forEach(turns::add);
        }

        @Override
        public Task<Boolean> step() {
            if (turns.isEmpty() || net.isAbandoned(state) || spare(state, pending) <= 0) {
                return Task.done(false);
            }
            int object = turns.remove();
            TransferNet.Transfers search = searches.computeIfAbsent(object, any -> {
                space.meter().count("pushCPaths");
                return net.transfers(state, object, cheapest);
            });
            return search.next(spare(state, pending) + least[object])
                    .then(next -> next.isEmpty()
                            ? this
                            : plan(next.get()).then(over -> {
                                // A hold that the drive could not get to says nothing against its object.
                                if (net.isAbandoned(next.get())) {
                                    turns.addFirst(object);
                                } else {
                                    turns.add(object);
                                }
                                return over ? Task.done(true) : this;
                            }));
        }
    }
}
