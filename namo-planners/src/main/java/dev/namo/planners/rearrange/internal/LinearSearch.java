package dev.namo.planners.rearrange.internal;

import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.OrderSearch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * LPLAN (section VI): an {@link OrderSearch} in the orders that the precedence graph allows. The first round is the
 * paper's, and has few calls of Plan() to spare. The later ones learn.
 */
public final class LinearSearch {
    /** The calls of Plan() in the first round, beyond one for each object. More put the dearer search off. */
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
            return graphs.then(found -> along(found, space, paths, options));
        });
    }

    private static Task<Boolean> along(Precedence.Graphs graphs, Workspace space, PushPaths paths, Options options) {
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
        boolean plain = !options.guided() || space.widening().round() == 0;
        long calls = calls(net, space.start());
        return from(space.start(), net, options.guided() && plain ? calls : space.allowance(calls), plain);
    }

    /** Searches on from a state for as long as the round allows, and says whether that has offered a plan. */
    static Task<Boolean> from(JointState state, TransferNet net) {
        Widening widening = net.space().widening();
        return from(state, net, widening.allow(calls(net, state)), widening.round() == 0);
    }

    private static long calls(TransferNet net, JointState state) {
        return (long) net.pending(state).size() + SPARE_CALLS;
    }

    private static Task<Boolean> from(JointState state, TransferNet net, long calls, boolean plain) {
        OrderSearch<JointState> search =
                new OrderSearch<>(net, calls, net.space().meter());
        return (plain ? search.nearestFirst(state) : search.learning(state)).map(solved -> {
            net.space().widening().omitIf(search.gaveUp());
            return solved;
        });
    }
}
