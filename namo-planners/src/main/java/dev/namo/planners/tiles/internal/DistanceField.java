package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cost of getting from tiles to the nearest of some goals. It is reverse resumable A* (Silver, 2005): it searches
 * back from the goals toward one tile, no further than it is asked to, and bounds the cost of all that it has not seen.
 * Memory is taken 64 tiles at a time, as the search gets there.
 */
final class DistanceField {
    private static final int TILES_IN_A_STEP = 512;
    private static final int TILES_IN_AN_EXPANSION = 8;

    /** What moves cost. */
    interface Moves {
        /** Sets, for each direction, the cost of the move from the neighbour that way to a tile, or infinity. */
        void into(int tile, double[] costs);
    }

    private final TileLattice lattice;
    private final Moves moves;
    private final int aim;
    private final LeastTravel least;
    private final double[] @Nullable [] pages;
    private final long[] settled;
    private final Frontier frontier = new Frontier();
    private final double[] costs;

    /** Ties go to the tile that was added last, by its place in this list. */
    private final Ints added = new Ints();

    /** A field that has settled nothing yet, and heads for the tile {@code aim}. */
    DistanceField(TileFloor floor, Moves moves, LeastTravel least, int[] goals, int aim) {
        this.lattice = floor.lattice();
        this.moves = moves;
        this.least = least;
        this.aim = aim;
        pages = new double[lattice.words()][];
        settled = new long[lattice.words()];
        costs = new double[floor.rules().directions()];
        for (int goal : goals) {
            improve(goal, 0);
        }
    }

    /** The walks of the agent, among the bodies as they stand, from a tile to any of some others. */
    static DistanceField ofWalks(TileState state, TileCosts costs, int from, int[] goals) {
        return new DistanceField(state.floor(), new Walks(state, costs), costs.leastTravel(), goals, from);
    }

    private record Walks(TileState state, TileCosts prices) implements Moves {
        @Override
        public void into(int tile, double[] costs) {
            int walks = state.walks(tile);
            for (int d = 0; d < costs.length; d++) {
                costs[d] = (walks >> d & 1) == 0
                        ? Double.POSITIVE_INFINITY
                        : prices.travel(state.floor().lattice().next(tile, d), TileLattice.opposite(d));
            }
        }
    }

    /** The task of settling tiles until the aim's cost is known, and then some more. */
    Task<DistanceField> grow(int beyond, Meter meter) {
        return new Growth(beyond, meter);
    }

    private final class Growth implements Task<DistanceField> {
        private final Meter meter;
        private int beyond;

        Growth(int beyond, Meter meter) {
            this.beyond = beyond;
            this.meter = meter;
        }

        @Override
        public Task<DistanceField> step() {
            boolean toAim = !hasAnswer();
            int count = advance(toAim ? TILES_IN_A_STEP : Math.min(beyond, TILES_IN_A_STEP), toAim);
            beyond -= toAim ? 0 : count;
            meter.expand(1 + count / TILES_IN_AN_EXPANSION);
            return count == 0 || (hasAnswer() && beyond == 0) ? Task.done(DistanceField.this) : this;
        }
    }

    /** Settles up to some more tiles, or until the aim is if {@code toAim}, and says how many it did. */
    private int advance(int most, boolean toAim) {
        int count = 0;
        while (count < most && !frontier.isEmpty() && !(toAim && isSettled(aim))) {
            int tile = added.get(-frontier.pop());
            if (!isSettled(tile)) {
                settled[tile >> 6] |= 1L << tile;
                count++;
                moves.into(tile, costs);
                double here = known(tile);
                for (int direction = 0; direction < costs.length; direction++) {
                    if (costs[direction] < Double.POSITIVE_INFINITY) {
                        improve(lattice.next(tile, direction), here + costs[direction]);
                    }
                }
            }
        }
        return count;
    }

    private void improve(int tile, double cost) {
        double[] page = pages[tile >> 6];
        if (page == null) {
            page = new double[Math.min(Long.SIZE, lattice.columns())];
            Arrays.fill(page, Double.POSITIVE_INFINITY);
            pages[tile >> 6] = page;
        }
        if (cost < page[tile & 63] && !isSettled(tile)) {
            page[tile & 63] = cost;
            frontier.push(cost + toAim(tile), -added.size());
            added.add(tile);
        }
    }

    private double toAim(int tile) {
        return least.over(lattice.x(tile) - lattice.x(aim), lattice.y(tile) - lattice.y(aim));
    }

    private double known(int tile) {
        double[] page = pages[tile >> 6];
        return page == null ? Double.POSITIVE_INFINITY : page[tile & 63];
    }

    boolean isSettled(int tile) {
        return (settled[tile >> 6] >>> tile & 1) != 0;
    }

    /** Whether the aim's cost is known, be it infinite. */
    private boolean hasAnswer() {
        return isSettled(aim) || frontier.isEmpty();
    }

    /** The cost from a settled tile, and a lower bound on that from any other. */
    double cost(int tile) {
        return isSettled(tile) ? known(tile) : Math.max(0, frontier.least() - toAim(tile));
    }

    /** The direction of a cheapest way on from a settled tile, straight {@code ahead} if it can be; -1 at a goal. */
    int direction(int tile, int ahead) {
        int best = -1;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < costs.length && known(tile) > 0; turn++) {
            int direction = (ahead + turn) % costs.length;
            int next = lattice.next(tile, direction);
            if (isSettled(next) && known(next) < known(tile)) {
                moves.into(next, costs);
                double cost = known(next) + costs[TileLattice.opposite(direction)];
                best = cost < cheapest ? direction : best;
                cheapest = Math.min(cheapest, cost);
                if (cost <= known(tile)) {
                    break;
                }
            }
        }
        return best;
    }
}
