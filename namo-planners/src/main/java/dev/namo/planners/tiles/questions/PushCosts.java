package dev.namo.planners.tiles.questions;

import dev.namo.geometry.search.LongIndex;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.search.SearchGoal;
import dev.namo.planners.tiles.search.TileAStar;
import dev.namo.planners.tiles.states.Arrangements;
import java.util.Arrays;

/** The least that a {@link TileAStar} without a goal has paid to get to each tile. */
final class PushCosts implements SearchGoal {
    private final LongIndex tiles = new LongIndex();
    private double[] costs = new double[16];
    private double atStart;
    private double exactBelow;

    /** Sets what it costs to get onto the floor's first tile. */
    void startAt(double cost) {
        atStart = cost;
    }

    /** Notes that every plan under some cost has been tried. */
    void noteExactBelow(double cost) {
        exactBelow = cost;
    }

    @Override
    public double bound(int tile, Arrangements arrangements) {
        return atStart;
    }

    @Override
    public boolean isReached(int node, int tile, double cost, TileState state) {
        int known = tiles.size();
        int number = tiles.put(tile);
        if (number == costs.length) {
            costs = Arrays.copyOf(costs, 2 * number);
        }
        costs[number] = number == known ? atStart + cost : Math.min(costs[number], atStart + cost);
        return false;
    }

    /** The cost of the cheapest plan to a tile that has been found, or infinity. */
    double of(int tile) {
        int number = tiles.indexOf(tile);
        return number < 0 ? Double.POSITIVE_INFINITY : costs[number];
    }

    /** Whether no plan to a tile is cheaper, within the search's limit. */
    boolean isExact(int tile) {
        return of(tile) <= exactBelow;
    }
}
