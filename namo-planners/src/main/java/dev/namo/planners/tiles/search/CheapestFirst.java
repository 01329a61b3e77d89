package dev.namo.planners.tiles.search;

import dev.namo.geometry.search.Frontier;
import dev.namo.planners.tiles.bounds.ClearingBound;
import dev.namo.planners.tiles.bounds.TargetBound;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.Arrangements;
import org.jspecify.annotations.Nullable;

/**
 * The order of weighted A*. It counts the bodies' costs and the agent's moves with them, but not its walks, holds or
 * placements. With a weight of 1 the first plan is the cheapest by that count. On a trip, where many plans tie, it adds
 * the least that each walk can be.
 */
final class CheapestFirst implements PushOrder {
    private final TileFloor floor;
    private final TileCosts costs;
    private final TileState state;
    private final Arrangements arrangements;
    private final TargetBound bound;
    private final @Nullable ClearingBound clearing;
    private final double weight;
    private final Incumbent incumbent;
    private final Frontier frontier = new Frontier();
    private double priority = -1;
    private double spent;
    private double objects;

    /** An order whose weight is a small binary fraction, so that a priority gives back its cost exactly. */
    CheapestFirst(
            TileProblem problem,
            TileState state,
            Arrangements arrangements,
            TargetBound bound,
            @Nullable ClearingBound clearing,
            double weight,
            Incumbent incumbent) {
        floor = problem.floor();
        costs = problem.costs();
        this.state = state;
        this.arrangements = arrangements;
        this.bound = bound;
        this.clearing = clearing;
        this.weight = weight;
        this.incumbent = incumbent;
    }

    @Override
    public boolean countsCost() {
        return true;
    }

    @Override
    public long bytes() {
        return frontier.bytes();
    }

    @Override
    public int next() {
        priority = frontier.least();
        return frontier.isEmpty() ? -1 : -frontier.pop();
    }

    @Override
    public void enter(int moves, TileRegion region) {
        // What every plan pays for the bodies that must be moved is left out of the priorities.
        objects = priority < 0 ? bound.objects(arrangements) : objects;
        double toClear = clearing == null ? 0 : clearing.enter();
        spent = priority < 0 ? 0 : priority - weight * bound.cost() - toClear;
    }

    private double toClearAfterLoad() {
        return clearing == null ? 0 : clearing.after(state.load());
    }

    @Override
    public double cost(int walk, int direction) {
        double cost =
                spent + (clearing == null ? 1 : 1 + walk) * costs.leastTravel().straight();
        for (int k = 0; k < state.load().size(); k++) {
            int body = state.load().get(k);
            int from = floor.lattice().next(state.tile(body), TileLattice.opposite(direction));
            cost += costs.move(body, from, direction)
                    + (arrangements.isMoved(body) || bound.mustMove(body) ? 0 : costs.object(body));
        }
        return objects + cost + bound.cost() + toClearAfterLoad() < incumbent.cost() ? cost : Double.POSITIVE_INFINITY;
    }

    @Override
    public void add(int node, int direction, int moves, double cost) {
        frontier.push(cost + weight * bound.cost() + toClearAfterLoad(), -node);
    }
}
