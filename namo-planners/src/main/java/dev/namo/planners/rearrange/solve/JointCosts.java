package dev.namo.planners.rearrange.solve;

import dev.namo.api.Obstacle;
import dev.namo.geometry.search.Frontier;
import dev.namo.planners.rearrange.space.Chains;
import dev.namo.planners.rearrange.space.Move;
import dev.namo.planners.rearrange.space.OutOfEffort;
import dev.namo.planners.rearrange.space.Reach;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Trail;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/**
 * The basic planner's two phases (section IV-B) at one rung. Only the states that a start can lead to are mapped. They
 * lead to no others, so their costs are final, and a later start adds just what is new.
 */
public final class JointCosts {
    private static final int MOST_EDGES = 10_000_000;

    private final ToDoubleFunction<Priced> price;
    private final int atOnce;
    private LongDoubleHashMap costs = new LongDoubleHashMap();

    /** A move whose cost is asked for, with its object as the world has it. */
    public record Priced(Obstacle obstacle, Move move) {}

    private record Edge(JointState next, long key, double cost) {}

    /** An edge as the backward pass needs it. */
    private record Source(long key, double cost) {}

    /** An empty map, for pushes of at most {@code atOnce} objects. */
    public JointCosts(ToDoubleFunction<Priced> price, int atOnce) {
        this.price = price;
        this.atOnce = atOnce;
    }

    /** The cost from the space's start to the nearest goal, which is infinite at a trap point. */
    public double costOfStart(Space space) {
        JointState start = JointState.start(space);
        long key = start.key(start.enter(space));
        if (!costs.containsKey(key)) {
            map(space, start, key);
        }
        return costs.get(key);
    }

    private void map(Space space, JointState start, long startKey) {
        LongObjectHashMap<List<Source>> sources = new LongObjectHashMap<>();
        LongDoubleHashMap found = new LongDoubleHashMap();
        Deque<Edge> open = new ArrayDeque<>(List.of(new Edge(start, startKey, 0)));
        sources.put(startKey, new ArrayList<>());
        for (int edges = 0; !open.isEmpty(); ) {
            Edge at = open.remove();
            if (costs.containsKey(at.key())
                    || at.next().isSolved(space, at.next().enter(space))) {
                found.put(at.key(), costs.getIfAbsent(at.key(), 0));
                continue;
            }
            space.meter().count("statesMapped");
            for (Edge edge : edges(space, at.next())) {
                if (++edges == MOST_EDGES) {
                    throw new OutOfEffort();
                }
                if (!sources.containsKey(edge.key())) {
                    open.add(edge);
                }
                sources.getIfAbsentPut(edge.key(), ArrayList::new).add(new Source(at.key(), edge.cost()));
            }
        }
        propagate(space, sources, found);
        sources.forEachKey(key -> {
            space.meter().check();
            found.getIfAbsentPut(key, Double.POSITIVE_INFINITY);
        });
        // All at once, since a map with only some of the costs would be wrong.
        if (costs.isEmpty()) {
            costs = found;
        } else {
            costs.putAll(found);
        }
    }

    /** Dijkstra's wave, backward from the goals and from the states that were mapped before. */
    private static void propagate(Space space, LongObjectHashMap<List<Source>> sources, LongDoubleHashMap found) {
        Frontier wave = new Frontier();
        LongArrayList keys = LongArrayList.newListWith(found.keySet().toSortedArray());
        keys.forEachWithIndex((key, index) -> wave.push(found.get(key), index));
        while (!wave.isEmpty()) {
            space.meter().check();
            long key = keys.get(wave.pop());
            for (Source source : sources.get(key)) {
                double cost = found.get(key) + source.cost();
                if (cost < found.getIfAbsent(source.key(), Double.POSITIVE_INFINITY)) {
                    found.put(source.key(), cost);
                    wave.push(cost, keys.size());
                    keys.add(source.key());
                }
            }
        }
    }

    /** The admissible neighbours. Those that need no walk come last. */
    private List<Edge> edges(Space space, JointState state) {
        List<Move> moves = state.moves(state.enter(space));
        moves.sort(Comparator.comparing(move -> move.startsAt(state.trail().robot())));
        List<List<Move>> pushes = moves.stream()
                .map(move -> Chains.push(space, state.configuration(), move, atOnce))
                .filter(push -> !push.isEmpty())
                .toList();
        List<Edge> edges = new ArrayList<>();
        for (List<Move> push : pushes) {
            double cost = push.stream()
                    .mapToDouble(move -> price.applyAsDouble(new Priced(space.obstacle(move.object()), move)))
                    .sum();
            if (cost < Double.POSITIVE_INFINITY) {
                JointState next = state.after(push, cost);
                edges.add(new Edge(next, next.key(next.enter(space)), cost));
            }
        }
        return edges;
    }

    /**
     * Maps what the start needs, and restores a path by going downhill. Where motions fall between the bins' own poses
     * the descent may get stuck, and then goes on from the neighbour that loses least.
     */
    public boolean restore(Space space, Predicate<Trail> accept) {
        double least = costOfStart(space);
        List<JointState> states = new ArrayList<>(List.of(JointState.start(space)));
        LongHashSet closed = new LongHashSet();
        Frontier frontier = new Frontier();
        // Items count down, so that the newest of equals goes first.
        frontier.push(0, Integer.MAX_VALUE);
        while (least < Double.POSITIVE_INFINITY && !frontier.isEmpty()) {
            JointState state = states.get(Integer.MAX_VALUE - frontier.pop());
            Reach reach = state.enter(space);
            if (!closed.add(state.key(reach))) {
                continue;
            }
            if (state.isSolved(space, reach) && accept.test(state.trail())) {
                return true;
            }
            for (Edge edge : edges(space, state)) {
                double loss =
                        edge.next().trail().cost() + costs.getIfAbsent(edge.key(), Double.POSITIVE_INFINITY) - least;
                if (loss < Double.POSITIVE_INFINITY) {
                    frontier.push(loss < 1e-9 * least ? 0 : loss, Integer.MAX_VALUE - states.size());
                    states.add(edge.next());
                }
            }
        }
        return false;
    }
}
