package dev.namo.planners.tiles.floor;

import dev.namo.api.Meter;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.search.DistanceField;
import dev.namo.geometry.search.Task;
import java.util.function.BooleanSupplier;

/**
 * The cost of getting from tiles to the nearest of some goals. It is a {@link DistanceField} that spreads back from the
 * goals toward one tile, and bounds the cost of all that it has not seen. Growing it beyond the budget's memory throws
 * {@link GridTooLargeException}.
 */
public final class TileField implements DistanceField.Moves {
    /** What it takes for each tile that it has settled. */
    public static final int BYTES_TO_A_TILE = 16;

    private static final int TILES_IN_A_STEP = 512;
    private static final int TILES_IN_AN_EXPANSION = 8;

    /** What moves cost. */
    public interface Moves {
        /** Sets, for each direction, the cost of the move from the neighbour on that side to a tile, or infinity. */
        void into(int tile, double[] costs);
    }

    private final TileLattice lattice;
    private final Moves moves;
    private final int startX;
    private final int startY;
    private final LeastTravel least;
    private final TileWindow aroundGoals;
    private final DistanceField field;
    private final double[] costs;
    private int settled;
    private boolean hasArrived;
    private boolean hasMetTheCut;

    /** A field that has settled nothing yet, and heads for the tile {@code start}. */
    public TileField(TileFloor floor, Moves moves, LeastTravel least, int[] goals, int start) {
        this.lattice = floor.lattice();
        this.moves = moves;
        this.least = least;
        aroundGoals = TileWindow.around(lattice, goals.length == 0 ? new int[] {start} : goals);
        startX = lattice.x(start);
        startY = lattice.y(start);
        costs = new double[floor.rules().directions()];
        field = new DistanceField(costs.length, this);
        for (int goal : goals) {
            field.seed(lattice.x(goal), lattice.y(goal), 0);
        }
    }

    /** The walks of the agent, among the bodies as they stand, from a tile to any of some others. */
    public static TileField ofWalks(TileState state, TileCosts costs, int from, int[] goals) {
        return new TileField(state.floor(), new Walks(state, costs), costs.leastTravel(), goals, from);
    }

    private record Walks(TileState state, TileCosts prices) implements Moves {
        @Override
        public void into(int tile, double[] costs) {
            int walks = state.walks(tile);
            for (int d = 0; d < costs.length; d++) {
                costs[d] = !TileLattice.includes(walks, d)
                        ? Double.POSITIVE_INFINITY
                        : prices.travel(state.floor().lattice().next(tile, d), TileLattice.opposite(d));
            }
        }
    }

    @Override
    public void from(int x, int y, double cost, double[] steps) {
        settled++;
        hasArrived |= x == startX && y == startY;
        hasMetTheCut |= lattice.isAtTheCut(x, y);
        moves.into(lattice.tile(x, y), steps);
    }

    @Override
    public double estimate(int x, int y) {
        return least.over(x - startX, y - startY);
    }

    /** The task of settling tiles until the start's cost is known, and then some more. */
    public Task<TileField> grow(int beyond, Meter meter) {
        int[] left = {beyond};
        return growWhile(() -> !hasArrived || left[0]-- > 0, meter);
    }

    /**
     * The task of settling tiles until the start's cost is known, or the field has {@linkplain #hasMetTheCut met the
     * cut}.
     */
    public Task<TileField> growWithinTheCut(Meter meter) {
        return growWhile(() -> !hasArrived && !hasMetTheCut, meter);
    }

    /** The same until it has every tile of the paths to the start that cost less than some amount. */
    public Task<TileField> growWithinTheCut(double cost, Meter meter) {
        return growWhile(() -> field.least() < cost && !hasMetTheCut, meter);
    }

    /** The condition is asked once before each tile. */
    private Task<TileField> growWhile(BooleanSupplier condition, Meter meter) {
        return () -> {
            int count = 0;
            while (count < TILES_IN_A_STEP && !field.isExhausted() && condition.getAsBoolean()) {
                settleOne();
                count++;
            }
            meter.expand(1 + count / TILES_IN_AN_EXPANSION);
            if (count < TILES_IN_A_STEP) {
                return Task.done(this);
            }
            GridTooLargeException.requireRoom(meter, settled, BYTES_TO_A_TILE);
            return growWhile(condition, meter);
        };
    }

    private void settleOne() {
        boolean isSettled = false;
        while (!isSettled && !field.isExhausted()) {
            isSettled = field.advance();
        }
    }

    /**
     * Whether it has settled a tile beyond which the floor goes on, though the lattice does not. Until then it is what
     * it would be on the whole floor.
     */
    public boolean hasMetTheCut() {
        return hasMetTheCut;
    }

    /** The number of tiles that it has settled. */
    public int settled() {
        return settled;
    }

    private double known(int tile) {
        return field.cost(lattice.x(tile), lattice.y(tile));
    }

    public boolean isSettled(int tile) {
        return known(tile) < Double.POSITIVE_INFINITY;
    }

    /** The cost from a settled tile, and a lower bound on that from any other. */
    public double cost(int tile) {
        double known = known(tile);
        if (known < Double.POSITIVE_INFINITY) {
            return known;
        }
        int x = lattice.x(tile);
        int y = lattice.y(tile);
        return Math.max(least.to(aroundGoals, x, y), field.least() - estimate(x, y));
    }

    /** The direction of a cheapest path on from a settled tile, straight {@code ahead} if it can be; -1 at a goal. */
    int direction(int tile, int ahead) {
        double here = known(tile);
        int best = -1;
        double cheapest = Double.POSITIVE_INFINITY;
        if (here == 0) {
            return -1;
        }
        for (int turn = 0; turn < costs.length; turn++) {
            int direction = (ahead + turn) % costs.length;
            int next = lattice.next(tile, direction);
            double there = known(next);
            if (there < here) {
                moves.into(next, costs);
                double cost = there + costs[TileLattice.opposite(direction)];
                if (cost <= here) {
                    return direction;
                }
                if (cost < cheapest) {
                    best = direction;
                    cheapest = cost;
                }
            }
        }
        return best;
    }
}
