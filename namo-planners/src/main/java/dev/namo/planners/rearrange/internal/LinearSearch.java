package dev.namo.planners.rearrange.internal;

import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Branch;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * LPLAN's Plan() (section VI-C): a depth-first search of the permutation net, nearest object first, in the orders that
 * the precedence graph allows. A subset that failed is remembered with the robot's component. After the first round
 * {@link OrderPruning} ranks the objects instead, and finds dead ends early.
 */
public final class LinearSearch {
    /** Costs that differ by less than this factor are equal. */
    private static final double ROUNDING = 1 + 1e-6;
    /** The calls of Plan() in the first round, beyond one for each object. More put the dearer pruning off. */
    private static final int SPARE_CALLS = 4;

    private final Workspace space;
    private final PushPaths paths;
    private final Options options;
    private final Function<Branch, Task<Boolean>> finish;
    /** The least cost at which each state was searched to the end. */
    private final Map<Long, Double> searched = new HashMap<>();
    /** For each object, a bound from below on what its way costs. */
    private final double[] least;

    private double best = Double.POSITIVE_INFINITY;
    private Digraph graph;
    private @Nullable OrderPruning pruning;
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

    /** A search that hands each solution to {@code finish}, which says whether the robot can follow it. */
    LinearSearch(Workspace space, PushPaths paths, Options options, Function<Branch, Task<Boolean>> finish) {
        this.space = space;
        this.paths = paths;
        this.options = options;
        this.finish = finish;
        this.least = new double[space.size()];
        this.graph = new Digraph(space.size());
    }

    /** LPLAN, which says whether it has offered a plan. */
    public static Task<Boolean> of(Workspace space, Options options) {
        JointState start = space.start();
        Configuration all = start.configuration();
        PushPaths paths = new PushPaths(options.cheapest() ? space.exhaustive() : space);
        Precedence precedence = new Precedence(space, paths, all.only(object -> !space.isPending(all, object)));
        LinearSearch search = new LinearSearch(space, paths, options, space.tree()::finish);
        return space.widening()
                .repeat(() -> !options.guided()
                        ? search.from(start, null)
                        : precedence
                                .graphs(all, new Forks(space, options.executor()))
                                .then(graphs -> {
                                    List<String> cycle = graphs.maximal().cycle().stream()
                                            .map(space::name)
                                            .toList();
                                    if (cycle.isEmpty()) {
                                        return search.from(start, graphs);
                                    }
                                    space.noteFailure(
                                            cycle.size() == 1
                                                    ? cycle.get(0)
                                                            + " has no way to its target past the walls and the objects that need not move"
                                                    : "each of " + String.join(", ", cycle)
                                                            + " must move before the next, and the last before the first");
                                    return Task.done(false);
                                }));
    }

    /** Searches on from a state for as long as the round allows. */
    Task<Boolean> from(JointState state, Precedence.@Nullable Graphs graphs) {
        List<Integer> pending = space.pending(state.configuration());
        boolean endless =
                options.cheapest() || (graphs == null && space.resolution().isOnTiles());
        callsLeft = endless ? Long.MAX_VALUE : space.widening().allow(pending.size() + SPARE_CALLS);
        graph = graphs == null ? graph : graphs.maximal();
        pruning = graphs != null && (space.widening().round() > 0 || options.cheapest())
                ? new OrderPruning(space, paths, graphs.ends())
                : null;
        return Loops.each(options.cheapest() ? pending : List.of(), object -> bound(state.configuration(), object))
                .then(any -> plan(state, nearestFirst(state, pending), pending.size()))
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

    private static List<Integer> nearestFirst(JointState state, List<Integer> objects) {
        return objects.stream()
                .sorted(Comparator.comparingDouble(
                        object -> state.configuration().pose(object).distanceTo(state.robot())))
                .toList();
    }

    /**
     * Plan(), which says whether the search is over.
     *
     * @param unordered how many of the first objects the pruning has still to put in order
     */
    private Task<Boolean> plan(JointState state, List<Integer> pending, int unordered) {
        long key = space.key(state);
        double cost = options.cheapest() ? state.branch().cost() : 0;
        if (cost * ROUNDING >= searched.getOrDefault(key, Double.POSITIVE_INFINITY)
                || spare(state, pending) <= 0
                || state.branch().isUndrivable()) {
            return Task.done(false);
        }
        if (pending.isEmpty()) {
            return finish.apply(state.branch()).map(done -> {
                best = done ? state.branch().cost() : best;
                return done && !options.cheapest();
            });
        }
        if (--callsLeft < 0) {
            space.widening().omit();
            return Task.done(true);
        }
        space.meter().count("planCalls");
        long omissions = space.widening().omissions();
        Task<Optional<List<Integer>>> ordered = pruning == null
                ? Task.done(Optional.of(nearestFirst(state, pending)))
                : pruning.order(state, pending, unordered);
        return ordered.then(order -> order.isPresent() ? new Node(state, order.get()) : Task.done(false))
                .map(over -> {
                    if (!over && best == Double.POSITIVE_INFINITY) {
                        space.meter().count("backtracks");
                    }
                    if (!over
                            && space.widening().omissions() == omissions
                            && !state.branch().isUndrivable()) {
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

    /**
     * The edges of the net from one state. Each object's first way is tried before any that ends in another component.
     */
    private final class Node implements Task<Boolean> {
        private final JointState state;
        private final List<Integer> order;
        private final Deque<Integer> turns = new ArrayDeque<>();
        private final Map<Integer, PushCPath> searches = new HashMap<>();
        private boolean backtracked;

        Node(JointState state, List<Integer> order) {
            this.state = state;
            this.order = order;
            BitSet later = graph.successorsOfAny(order.stream().mapToInt(Integer::intValue));
            order.stream().filter(object -> !later.get(object)).forEach(turns::add);
        }

        @Override
        public Task<Boolean> step() {
            if (turns.isEmpty() || state.branch().isUndrivable() || spare(state, order) <= 0) {
                return Task.done(false);
            }
            int object = turns.remove();
            boolean first = !searches.containsKey(object);
            PushCPath search = searches.computeIfAbsent(object, any -> {
                space.meter().count("pushCPaths");
                return new PushCPath(space, state.configuration(), object, state.robot(), options.cheapest());
            });
            long omissions = space.widening().omissions();
            return search.next(spare(state, order) + least[object]).then(found -> {
                boolean gaveUp = first && space.widening().omissions() > omissions;
                Optional<PushPath> way = gaveUp ? paths.recall(state.configuration(), object, state.robot()) : found;
                return way.isPresent() ? follow(object, search, way.get()) : this;
            });
        }

        private Task<Boolean> follow(int object, PushCPath search, PushPath way) {
            JointState next = state.after(way.moves());
            List<Integer> rest = order.stream().filter(other -> other != object).toList();
            Task<Boolean> below = () -> plan(next, rest, order.indexOf(object));
            return below.then(over -> {
                if (over) {
                    return Task.done(true);
                }
                if (next.branch().isUndrivable()) {
                    search.bar(way.moves()
                            .get(Math.max(
                                    0,
                                    next.branch().firstUndrivable()
                                            - state.branch().depth()))
                            .robotStart());
                }
                turns.add(object);
                OrderPruning tests = pruning;
                if (backtracked || tests == null) {
                    return this;
                }
                backtracked = true;
                return tests.canLeaveTheirStarts(state, order).then(can -> can ? this : Task.done(false));
            });
        }
    }
}
