package dev.namo.planners.rearrange.internal;

import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;

/**
 * The basic planner's two phases (section IV-B) at one resolution. Only the states that a start can lead to are mapped.
 * They lead to no others, so their costs are final, and a later start adds just what is new.
 */
public final class JointCosts {
    /** The edges that one start may add. Each takes some tens of bytes. */
    private static final int MOST_EDGES = 10_000_000;
    /** Losses below this share of the least cost are rounding. */
    private static final double ROUNDING = 1e-9;

    private final LongDoubleHashMap costs = new LongDoubleHashMap();

    /** An edge as the backward pass needs it. */
    private record Source(long key, double cost) {}

    /**
     * The cost from a workspace's start to the nearest goal, which is infinite at a trap point. It is unknown if the
     * map would be too large.
     */
    public Task<OptionalDouble> costOfStart(Workspace space) {
        long key = SinglePushes.key(space, space.start());
        return (costs.containsKey(key) ? Task.done(true) : new Mapping(space, key))
                .map(mapped -> mapped ? OptionalDouble.of(costs.get(key)) : OptionalDouble.empty());
    }

    private static boolean isGoal(Workspace space, JointState state) {
        return SinglePushes.mayRest(space, state) && space.isSolved(state);
    }

    /**
     * Finds the states that a start leads to, and then sends Dijkstra's wave back from the goals and from the states
     * that were mapped before.
     */
    private final class Mapping implements Task<Boolean> {
        private final Workspace space;
        private final Deque<JointState> open = new ArrayDeque<>();
        private final LongObjectHashMap<List<Source>> sources = new LongObjectHashMap<>();
        private final LongDoubleHashMap found = new LongDoubleHashMap();
        private final Frontier wave = new Frontier();
        private final LongArrayList keys = new LongArrayList();
        private int edges;

        Mapping(Workspace space, long startKey) {
            this.space = space;
            open.add(space.start());
            sources.put(startKey, new ArrayList<>());
        }

        @Override
        public Task<Boolean> step() {
            space.meter().expand();
            if (edges > MOST_EDGES) {
                space.noteFailure("a search had more states than it may keep");
                return Task.done(false);
            }
            if (!open.isEmpty()) {
                return expand(open.remove());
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

        private Task<Boolean> expand(JointState state) {
            long key = SinglePushes.key(space, state);
            if (costs.containsKey(key) || isGoal(space, state)) {
                lower(key, costs.getIfAbsent(key, 0));
                return this;
            }
            space.meter().count("statesMapped");
            return new SinglePushes(space, state).then(neighbours -> {
                for (JointState next : neighbours) {
                    long to = SinglePushes.key(space, next);
                    if (!sources.containsKey(to)) {
                        open.add(next);
                    }
                    sources.getIfAbsentPut(to, ArrayList::new)
                            .add(new Source(
                                    key, next.branch().cost() - state.branch().cost()));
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

    /** Maps what the start needs, restores a path from the map, and says whether it has offered a plan. */
    public Task<Boolean> restore(Workspace space) {
        return costOfStart(space)
                .then(least -> least.orElse(Double.POSITIVE_INFINITY) < Double.POSITIVE_INFINITY
                        ? new Descent(space, least.getAsDouble())
                        : Task.done(false));
    }

    /**
     * Goes downhill. Where motions fall between the bins' own poses it may get stuck, and then goes on from the
     * neighbour that loses least.
     */
    private final class Descent implements Task<Boolean> {
        private final Workspace space;
        private final double least;
        private final List<JointState> states = new ArrayList<>();
        private final LongIndex closed = new LongIndex();
        private final Frontier frontier = new Frontier();

        Descent(Workspace space, double least) {
            this.space = space;
            this.least = least;
            add(space.start());
        }

        @Override
        public Task<Boolean> step() {
            if (frontier.isEmpty()) {
                return Task.done(false);
            }
            JointState state = states.get(-frontier.pop());
            if (!closed.add(SinglePushes.key(space, state))) {
                return this;
            }
            return (isGoal(space, state) ? SinglePushes.finish(space, state) : Task.done(false))
                    .then(offered -> offered
                            ? Task.done(true)
                            : new SinglePushes(space, state).then(neighbours -> {
                                neighbours.stream()
                                        .sorted(Comparator.comparing(next -> SinglePushes.keepsHold(next.branch())))
                                        .forEach(this::add);
                                return this;
                            }));
        }

        private void add(JointState state) {
            double loss = state.branch().cost()
                    + costs.getIfAbsent(SinglePushes.key(space, state), Double.POSITIVE_INFINITY)
                    - least;
            if (loss < Double.POSITIVE_INFINITY) {
                // Items count down, so that the newest of equals goes first, which is one that needs no walk.
                frontier.push(loss < ROUNDING * least ? 0 : loss, -states.size());
                states.add(state);
            }
        }
    }
}
