package dev.namo.planners.tiles.search;

import dev.namo.api.Meter;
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
 * placements. With a weight of 1 the first plan is the cheapest by that count. On a trip, where many plans are equal
 * by it, it adds the least that each walk can cost, and the heuristic is a {@link ClearingBound}.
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

    /** It holds each node negated, so that the newest wins among equals. */
    private final Frontier frontier = new Frontier();

    private boolean isAtTheRoot = true;

    /** The priority of the state that is being expanded, and the cost of getting to it. */
    private double priority;

    private double costSoFar;

    /** What every plan pays for the bodies that start off their targets. It is left out of the priorities. */
    private double fixedCost;

    /** An order whose weight is a small binary fraction, so that a priority gives back its cost exactly. */
    CheapestFirst(
            TileProblem problem,
            Arrangements arrangements,
            TargetBound bound,
            double weight,
            Incumbent incumbent,
            Meter meter) {
        this.floor = problem.floor();
        this.costs = problem.costs();
        this.state = arrangements.state();
        this.arrangements = arrangements;
        this.bound = bound;
        this.clearing = problem.targets().isEmpty() ? new ClearingBound(problem, arrangements, meter) : null;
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
        if (frontier.isEmpty()) {
            return NO_NODE;
        }
        isAtTheRoot = false;
        priority = frontier.least();
        return -frontier.pop();
    }

    @Override
    public void enter(int movesLeft, TileRegion region) {
        double toClear = clearing == null ? 0 : clearing.enter();
        if (isAtTheRoot) {
            fixedCost = bound.objects(arrangements);
            costSoFar = 0;
        } else {
            // Nodes do not store their costs, since taking the heuristic off the priority gives them back.
            costSoFar = priority - weight * bound.cost() - toClear;
        }
    }

    private double toClearAfterPush() {
        return clearing == null ? 0 : clearing.after(state.load());
    }

    @Override
    public double cost(int walk, int direction) {
        int agentMoves = clearing == null ? 1 : 1 + walk;
        double cost = costSoFar + agentMoves * costs.leastTravel().straight();
        for (int k = 0; k < state.load().size(); k++) {
            int body = state.load().get(k);
            int from = floor.lattice().next(state.tile(body), TileLattice.opposite(direction));
            boolean isPaidFor = arrangements.isMoved(body) || bound.mustMove(body);
            cost += costs.move(body, from, direction) + (isPaidFor ? 0 : costs.object(body));
        }
        double leastTotal = fixedCost + cost + bound.cost() + toClearAfterPush();
        return leastTotal < incumbent.cost() ? cost : Double.POSITIVE_INFINITY;
    }

    @Override
    public void add(int node, int direction, int movesLeft, double cost) {
        frontier.push(cost + weight * bound.cost() + toClearAfterPush(), -node);
    }
}
