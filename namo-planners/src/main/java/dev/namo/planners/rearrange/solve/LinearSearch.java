package dev.namo.planners.rearrange.solve;

import dev.namo.planners.rearrange.space.Configuration;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Reach;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Trail;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.jspecify.annotations.Nullable;

/**
 * LPLAN's Plan() (section VI-C): a depth-first search of the permutation net that the precedence graph guides.
 *
 * <p>A subset that failed is remembered with the robot's component. If nearest first does not soon succeed, {@link
 * Hindsight} ranks the objects instead, and {@link DeadEnds} learns from each failure, so that the search backtracks
 * straight to its mistake and does not make it again.
 */
public final class LinearSearch {
    /** Costs that differ by less than this factor are equal. */
    private static final double ROUNDING = 1 + 1e-9;

    /** The plain search may backtrack this often before the dearer means are used. */
    private static final int SPARE_CALLS = 4;

    private final Space space;
    private final Options options;
    private final Predicate<Trail> accept;

    /** The least cost at which each state was searched to the end. */
    private final LongDoubleHashMap searched = new LongDoubleHashMap();

    private double best = Double.POSITIVE_INFINITY;
    private long callsLeft;
    private int[] ranks;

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

    /** A search that hands its solutions to {@code accept}, which may refuse them. */
    LinearSearch(Space space, Options options, Predicate<Trail> accept) {
        this.space = space;
        this.options = options;
        this.accept = accept;
        this.ranks = new int[space.size()];
    }

    /** LPLAN as a strategy. */
    public static Strategy strategy(Options options) {
        return (space, accept, notes) -> new LinearSearch(space, options, accept).solve(notes);
    }

    private boolean solve(Consumer<String> notes) {
        Configuration start = space.start();
        Precedence precedence = new Precedence(space, start.only(Place::isSettled));
        Digraph graph =
                options.guided() ? precedence.graphs(start, options.executor()).maximal() : new Digraph(space.size());
        List<String> cycle = graph.cycle().stream()
                .map(i -> '"' + space.obstacle(i).id() + '"')
                .toList();
        if (!cycle.isEmpty()) {
            notes.accept(
                    cycle.size() == 1
                            ? cycle.get(0)
                                    + " has no way to its target past the walls and the objects that need not move"
                            : "each of " + String.join(", ", cycle)
                                    + " must move before the next, and the last before the first");
            return false;
        }
        JointState first = JointState.start(space);
        if (options.guided()) {
            callsLeft = (long) start.pending().size() + SPARE_CALLS;
            plan(first, graph, null);
            if (!wasCutShort()) {
                return isSolved();
            }
            List<Place> ends = start.pending().stream()
                    .map(precedence::witness)
                    .map(Witness::end)
                    .toList();
            ranks = Hindsight.ranks(space, start.with(ends), graph);
        }
        return solve(first, graph, Long.MAX_VALUE);
    }

    /** Searches on from a state with at most some calls of Plan(), and says whether a solution was accepted. */
    boolean solve(JointState state, Digraph graph, long calls) {
        callsLeft = calls;
        plan(state, graph, options.guided() ? new DeadEnds(space, graph) : null);
        return isSolved();
    }

    /** Whether the last search ran out of calls. */
    boolean wasCutShort() {
        return callsLeft < 0;
    }

    private boolean isSolved() {
        return best < Double.POSITIVE_INFINITY;
    }

    private boolean isOver() {
        return wasCutShort() || (isSolved() && !options.cheapest());
    }

    private void plan(JointState state, Digraph graph, @Nullable DeadEnds deadEnds) {
        List<Place> pending = state.configuration().pending();
        Reach reach = state.enter(space);
        long key = state.key(reach);
        double cost = options.cheapest() ? state.trail().cost() : 0;
        if (cost * ROUNDING >= searched.getIfAbsent(key, Double.POSITIVE_INFINITY)
                || (cost + pending.stream().mapToDouble(Place::costToGo).sum()) * ROUNDING >= best) {
            return;
        }
        if (pending.isEmpty()) {
            best = reach.containsGoal() && accept.test(state.trail())
                    ? state.trail().cost()
                    : best;
        } else if ((deadEnds == null || !deadEnds.includes(state)) && --callsLeft >= 0) {
            space.meter().count("planCalls");
            boolean explained = branch(state, graph, deadEnds);
            if (!isSolved() && !wasCutShort()) {
                space.meter().count("backtracks");
                if (deadEnds != null && !explained) {
                    deadEnds.learn(state);
                }
            }
        }
        if (!isOver()) {
            searched.put(key, cost);
        }
    }

    /** Follows the edges of the net from a state, and says whether it stopped early. */
    private boolean branch(JointState state, Digraph graph, @Nullable DeadEnds deadEnds) {
        Transfer.Purpose purpose = options.cheapest() ? Transfer.Purpose.TARGET_CHEAPLY : Transfer.Purpose.TARGET;
        List<Place> candidates = state.candidates(graph).stream()
                .sorted(Comparator.comparingInt(it -> ranks[it.object()]))
                .toList();
        for (Place next : candidates) {
            space.meter().count("pushCPaths");
            Transfer transfer = new Transfer(
                            space, state.configuration(), next.object(), purpose, Double.POSITIVE_INFINITY)
                    .after(state.trail());
            for (Trail after = transfer.next(); after != null; after = transfer.next()) {
                plan(state.after(after), graph, deadEnds);
                if (isOver() || (deadEnds != null && deadEnds.includes(state))) {
                    return true;
                }
            }
        }
        return false;
    }
}
