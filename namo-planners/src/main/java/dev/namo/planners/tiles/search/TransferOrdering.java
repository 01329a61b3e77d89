package dev.namo.planners.tiles.search;

import dev.namo.api.Meter;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.OrderSearch;
import dev.namo.planners.ordering.PermutationNet;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TargetGroup;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an order in which each body can go to its target in one go, which solves the problems that Ben-Shahar and
 * Rivlin (1998) call linear. It is their permutation net on tiles, for an {@link OrderSearch}.
 */
public final class TransferOrdering implements PermutationNet<TransferOrdering.Placed> {
    private final TileProblem problem;
    private final TileFloor floor;
    private final TargetDistances distances;
    private final Meter meter;
    private final TileState state;
    private final TileRegion region;
    private final int[] ends;
    private final PushList solution = new PushList();

    /** Where the bodies and the agent are, and the transfer that led there from another state. */
    @SuppressWarnings("ArrayRecordComponent") // States are never compared.
    record Placed(
            int[] tiles,
            int agent,
            List<Integer> pending,
            @Nullable Placed parent,
            PushList pushes) {}

    public TransferOrdering(TileProblem problem, TargetDistances distances, Meter meter) {
        this.problem = problem;
        this.floor = problem.floor().with(problem.floor().rules().withChain(1));
        this.distances = distances;
        this.meter = meter;
        state = new TileState(floor);
        region = new TileRegion(floor);
        ends = new int[floor.bodies()];
    }

    /** The task of searching. It finds nothing for bodies that share their targets. */
    public Task<Optional<PushList>> task() {
        if (!region.prepare()) {
            return this::task;
        }
        List<Integer> bodies = new ArrayList<>();
        for (TargetGroup group : problem.targets()) {
            int body = group.bodies()[0];
            if (group.bodies().length > 1) {
                return Task.done(Optional.empty());
            }
            if (distances.nearest(body, floor.start(body)) > 0) {
                bodies.add(body);
                ends[body] = group.tiles()[0][0][0];
            }
        }
        return new OrderSearch<>(this, Long.MAX_VALUE, meter)
                .learning(new Placed(state.tiles(), floor.start(), nearestFirst(bodies), null, solution))
                .map(solved -> solved ? Optional.of(solution) : Optional.empty());
    }

    /** Sorts bodies so that each starts near where the one before it ends, which keeps the walks short. */
    private List<Integer> nearestFirst(List<Integer> bodies) {
        for (int i = 0; i < bodies.size(); i++) {
            int from = i == 0 ? floor.start() : ends[bodies.get(i - 1)];
            bodies.subList(i, bodies.size())
                    .sort(Comparator.comparingInt(body -> floor.lattice().distance(from, floor.start(body))));
        }
        return bodies;
    }

    private TileState arrange(Placed placed) {
        state.place(placed.tiles());
        return state;
    }

    @Override
    public List<Integer> pending(Placed placed) {
        return placed.pending();
    }

    @Override
    public Placed relax(Placed placed, List<Integer> kept, List<Integer> onTargets) {
        int[] tiles = placed.tiles().clone();
        placed.pending().forEach(body -> tiles[body] = TileState.ABSENT);
        kept.forEach(body -> tiles[body] = floor.start(body));
        onTargets.forEach(body -> tiles[body] = ends[body]);
        return new Placed(tiles, placed.agent(), List.copyOf(kept), null, solution);
    }

    @Override
    public Supplier<Task<Optional<Placed>>> transfers(Placed placed, int body) {
        TileTransfer transfer = new TileTransfer(arrange(placed), region, distances, body, placed.agent(), meter);
        return () -> {
            arrange(placed);
            return transfer.map(found -> found.map(pushes -> after(placed, body, pushes)));
        };
    }

    private Placed after(Placed placed, int body, PushList pushes) {
        int[] tiles = placed.tiles().clone();
        for (int i = 0; i < pushes.size(); i++) {
            tiles[body] = floor.lattice().next(tiles[body], pushes.direction(i));
        }
        int agent = pushes.end(floor.lattice());
        List<Integer> rest = new ArrayList<>(placed.pending());
        rest.remove(Integer.valueOf(body));
        return new Placed(tiles, agent, rest, placed, pushes);
    }

    @Override
    public Task<Boolean> hasTransfer(Placed placed, int body) {
        return new TileTransfer(arrange(placed), region, distances, body, TileTransfer.ANYWHERE, meter)
                .map(Optional::isPresent);
    }

    @Override
    public boolean reachesAll(Placed placed) {
        meter.expand();
        region.flood(arrange(relax(placed, List.of(), List.of())), placed.agent());
        return problem.isGoalIn(region) && placed.pending().stream().allMatch(this::isBesideTheRegion);
    }

    private boolean isBesideTheRegion(int body) {
        for (int d = 0; d < TileLattice.AXES; d++) {
            int[] stances = floor.stances(body, d);
            for (int k = 0; k < stances.length; k += 2) {
                if (region.contains(floor.lattice().offset(floor.start(body), stances[k], stances[k + 1]))) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public long key(Placed placed) {
        region.flood(arrange(placed), placed.agent());
        long key = region.least();
        for (int tile : placed.tiles()) {
            key = PoseKey.mix(key, tile);
        }
        return key;
    }

    @Override
    public Task<Boolean> finish(Placed placed) {
        Deque<PushList> transfers = new ArrayDeque<>();
        for (Placed at = placed; at.parent() != null; at = at.parent()) {
            transfers.push(at.pushes());
        }
        transfers.forEach(solution::addAll);
        return Task.done(true);
    }
}
