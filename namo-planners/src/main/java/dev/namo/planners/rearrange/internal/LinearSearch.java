package dev.namo.planners.rearrange.internal;

import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.OrderSearch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * LPLAN (section VI). It builds the {@link Precedence} graphs, and runs an {@link OrderSearch} in the orders that they
 * allow, with {@link PushCPath} for each object's move.
 *
 * <p>It runs in the rounds of a {@link Widening}. The first round is the paper's algorithm, but gives up after a few
 * backtracks. Later rounds guess a better order first, and learn from dead ends.
 */
public final class LinearSearch {
    /** The calls of Plan() in the first round, beyond one for each object. More delay the search that learns. */
    private static final int SPARE_CALLS = 4;

    /**
     * How to search.
     *
     * @param guided whether to use precedence graphs
     * @param cheapest whether to go on after the first order, through the whole reduced net
     */
    public record Options(
            boolean guided, boolean cheapest, @Nullable Workers workers) {
        /** The paper's. */
        public static final Options PLAIN = new Options(true, false, null);
    }

    /** In which order the objects are tried. */
    private enum Order {
        /** As in the paper. */
        NEAREST_FIRST,
        /** See {@link OrderSearch#learning}. */
        LEARNT
    }

    private LinearSearch() {}

    /** The search, which says whether it has offered a plan. */
    public static Task<Boolean> of(Workspace space, Options options) {
        Configuration all = space.start().configuration();
        PushPaths paths = new PushPaths(options.cheapest() ? space.exhaustive() : space);
        Precedence precedence = new Precedence(space, paths, all.only(object -> !space.isPending(all, object)));
        Widening widening = space.widening();
        return widening.repeat(() -> {
            Task<Precedence.Graphs> graphs = options.guided()
                    ? precedence.graphs(all, new Forks(space, options.workers()))
                    : Task.done(new Precedence.Graphs(space.size(), all));
            return graphs.then(found -> searchOrders(found, space, paths, options));
        });
    }

    /** Fails if the precedence graphs have a cycle, and else searches the orders that they allow. */
    private static Task<Boolean> searchOrders(
            Precedence.Graphs graphs, Workspace space, PushPaths paths, Options options) {
        List<String> cycle = graphs.maximal().cycle().stream().map(space::name).toList();
        if (cycle.size() == 1) {
            return space.fail(
                    cycle.get(0) + " has no way to its target past the walls and the objects that need not move");
        }
        if (!cycle.isEmpty()) {
            String names = String.join(", ", cycle);
            return space.fail("each of " + names + " must move before the next, and the last before the first");
        }
        if (options.cheapest()) {
            return new CheapestOrder(space, paths, graphs).search();
        }
        TransferNet net = new TransferNet(space, paths, graphs, space.tree()::finish);
        long calls = calls(net, space.start());
        if (!options.guided()) {
            return run(space.start(), net, space.allowance(calls), Order.NEAREST_FIRST);
        }
        if (space.widening().round() == 0) {
            return run(space.start(), net, calls, Order.NEAREST_FIRST);
        }
        return run(space.start(), net, space.allowance(calls), Order.LEARNT);
    }

    /** Searches on from a state for as long as the round allows, and says whether that has offered a plan. */
    static Task<Boolean> from(JointState state, TransferNet net) {
        Widening widening = net.space().widening();
        Order order = widening.round() == 0 ? Order.NEAREST_FIRST : Order.LEARNT;
        return run(state, net, widening.allow(calls(net, state)), order);
    }

    private static long calls(TransferNet net, JointState state) {
        return (long) net.pending(state).size() + SPARE_CALLS;
    }

    private static Task<Boolean> run(JointState state, TransferNet net, long calls, Order order) {
        OrderSearch<JointState> search =
                new OrderSearch<>(net, calls, net.space().meter());
        Task<Boolean> searching = order == Order.NEAREST_FIRST ? search.nearestFirst(state) : search.learning(state);
        return searching.map(solved -> {
            net.space().widening().omitIf(search.gaveUp());
            return solved;
        });
    }
}
