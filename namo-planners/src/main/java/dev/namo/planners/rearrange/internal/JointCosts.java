package dev.namo.planners.rearrange.internal;

import dev.namo.api.MemoryAllowance;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Branch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;

/**
 * The basic planner's two phases (section IV-B) at one resolution. Only the states that a start can lead to are mapped.
 * They lead to no others, so their costs are final, and a later start adds just what is new.
 */
public final class JointCosts {
    private static final int BYTES_TO_AN_EDGE = 40;
    private static final int BYTES_TO_A_STATE = 160;
    private static final int BYTES_TO_AN_OPEN_STATE = 600;

    private final LongDoubleHashMap costs = new LongDoubleHashMap();

    private record Waiting(JointState state, long key) {}

    /** An edge as the backward pass needs it. */
    private record Source(long key, double cost) {}

    /** Maps all that a workspace's start can lead to, and says whether that fits in memory. */
    public Task<Boolean> map(Workspace space) {
        return new Mapping(space);
    }

    /**
     * The cost from a workspace's start, which has been mapped, to the nearest goal. It is infinite at a trap point.
     */
    public double costOfStart(Workspace space) {
        return cost(space, space.start());
    }

    private double cost(Workspace space, JointState state) {
        return costs.getIfAbsent(SinglePushes.key(space, state), Double.POSITIVE_INFINITY);
    }

    /**
     * Maps what the start needs, restores a path by going downhill, and says whether it has offered a plan. Where
     * motions fall between the bins' own poses the descent may get stuck, and then goes on from the neighbour that
     * loses least.
     */
    public Task<Boolean> restore(Workspace space) {
        return map(space).then(any -> JointSearch.cheapest(space, JointCosts::lastCost, state -> cost(space, state)));
    }

    /** A push that shoves others may take several manipulations, but then the last has all their cost. */
    private static double lastCost(Branch branch) {
        return branch.last().cost();
    }

    /**
     * Finds the states that a start leads to, and then sends Dijkstra's wave back from the goals and from the states
     * that were mapped before.
     */
    private final class Mapping implements Task<Boolean> {
        private final Workspace space;
        private final Deque<Waiting> open = new ArrayDeque<>();
        private final LongObjectHashMap<List<Source>> sources = new LongObjectHashMap<>();
        private final LongDoubleHashMap found = new LongDoubleHashMap();
        private final Frontier wave = new Frontier();
        private final LongArrayList keys = new LongArrayList();
        private final MemoryAllowance memory;
        private long edges;

        Mapping(Workspace space) {
            this.space = space;
            memory = space.meter().allowance(1);
            long key = SinglePushes.key(space, space.start());
            open.add(new Waiting(space.start(), key));
            sources.put(key, new ArrayList<>());
        }

        @Override
        public Task<Boolean> step() {
            space.meter().expand();
            long bytes = BYTES_TO_AN_EDGE * edges
                    + (long) BYTES_TO_A_STATE * (sources.size() + costs.size())
                    + (long) BYTES_TO_AN_OPEN_STATE * open.size();
            if (!memory.mayKeep(bytes)) {
                return Task.done(false);
            }
            if (!open.isEmpty()) {
                Waiting next = open.remove();
                return expand(next.state(), next.key());
            }
            if (!wave.isEmpty()) {
                long key = keys.get(wave.pop());
                sources.get(key).forEach(source -> lower(source.key(), found.get(key) + source.cost()));
                return this;
            }
            // All at once, since a map with only some of the costs would be wrong.
            sources.forEachKey(key -> costs.put(key, found.getIfAbsent(key, Double.POSITIVE_INFINITY)));
            return Task.done(true);
        }

        private Task<Boolean> expand(JointState state, long key) {
            if (costs.containsKey(key) || SinglePushes.isGoal(space, state)) {
                lower(key, costs.getIfAbsent(key, 0));
                return this;
            }
            space.meter().count("statesMapped");
            return new SinglePushes(space, state).then(neighbours -> {
                for (JointState next : neighbours) {
                    long to = SinglePushes.key(space, next);
                    if (!sources.containsKey(to)) {
                        open.add(new Waiting(next, to));
                    }
                    sources.getIfAbsentPut(to, ArrayList::new).add(new Source(key, lastCost(next.branch())));
                }
                edges += neighbours.size();
                return this;
            });
        }

        private void lower(long key, double cost) {
            if (cost < found.getIfAbsent(key, Double.POSITIVE_INFINITY)) {
                found.put(key, cost);
                wave.push(cost, keys.size());
                keys.add(key);
            }
        }
    }
}
