package dev.namo.planners.rearrange.internal;

import dev.namo.api.MemoryAllowance;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import dev.namo.planners.ordering.OrderSearch;
import dev.namo.planners.search.Branch;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Branch and bound over the whole reduced net, for the order whose transfers cost least. */
final class CheapestOrder extends TransferNet {
    /** Costs that differ by less than this factor are equal. */
    private static final double ROUNDING = 1 + 1e-6;

    private final Workspace space;
    /** The least cost at which each state has been reached. */
    private final Map<Long, Branch> reached = new HashMap<>();

    private final MemoryAllowance memory;

    /** For each object, what its transfer costs on an empty floor. */
    private final double[] least;

    private double best = Double.POSITIVE_INFINITY;

    CheapestOrder(Workspace space, PushPaths paths, Precedence.Graphs graphs) {
        super(space, paths, graphs, space.tree()::finish);
        this.space = space;
        this.memory = space.meter().allowance(PushPaths.BYTES_TO_A_PATH);
        this.least = new double[space.size()];
    }

    /** Offers each plan that is better than those before, and says whether there was any. */
    Task<Boolean> search() {
        return Loops.each(pending(space.start()), this::bound)
                .then(any -> new OrderSearch<>(this, Long.MAX_VALUE, space.meter()).nearestFirst(space.start()))
                .map(any -> best < Double.POSITIVE_INFINITY);
    }

    private Task<Boolean> bound(int object) {
        Configuration alone = space.start().configuration().only(other -> other == object);
        least[object] = Double.POSITIVE_INFINITY;
        return Loops.each(PushCPath.starts(space, alone, object), start -> {
            PushCPath search = new PushCPath(space, alone, object, start, true).fromAnyHold();
            return search.next(least[object])
                    .map(path -> least[object] = path.map(PushPath::cost).orElse(least[object]));
        });
    }

    /** How much more than the least the rest may cost, for a plan that is better than the best. */
    private double slack(JointState state) {
        double rest =
                pending(state).stream().mapToDouble(object -> least[object]).reduce(0, Double::sum);
        return best / ROUNDING - state.branch().cost() - rest;
    }

    @Override
    public Supplier<Task<Optional<JointState>>> transfers(JointState state, int object) {
        Transfers transfers = new Transfers(state, object, true);
        return () -> transfers.next(slack(state) + least[object]);
    }

    @Override
    public boolean isAbandoned(JointState state) {
        if (super.isAbandoned(state) || !(slack(state) > 0)) {
            return true;
        }
        if (!memory.mayKeep(reached.size())) {
            reached.clear();
        }
        Branch own = state.branch();
        long key = space.key(state);
        Branch known = reached.get(key);
        if (known == null || known.isUndrivable() || own.cost() * ROUNDING < known.cost()) {
            reached.put(key, own);
            return false;
        }
        return !own.equals(known);
    }

    /** A state that was searched is searched again when it is reached more cheaply. */
    @Override
    public long key(JointState state) {
        return PoseKey.mix(
                super.key(state), Double.doubleToLongBits(state.branch().cost()));
    }

    @Override
    public Task<Boolean> finish(JointState state) {
        return super.finish(state).map(offered -> {
            if (offered) {
                best = state.branch().cost();
            }
            // No order counts as the solution, so that the search goes on to the others.
            return false;
        });
    }
}
