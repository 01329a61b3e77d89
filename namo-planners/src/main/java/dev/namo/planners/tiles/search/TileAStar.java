package dev.namo.planners.tiles.search;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.floor.TileWindow;
import dev.namo.planners.tiles.states.Arrangements;
import dev.namo.planners.tiles.states.StateTable;

/**
 * A* over the agent's single moves, which sees every cost. Its states are the agent's tile and the bodies that have
 * been moved, as in PAMO* (Ren and others, 2025). Its {@link Sight} says which of those bodies tell two states apart.
 *
 * <p>It gives each route that it finds to an {@link Incumbent}, and ends when no open node can beat that.
 */
public final class TileAStar implements Task<SearchEnd> {
    private static final int NODES_IN_A_STEP = 32;

    /** The nodes that are made in about the time of one of a meter's expansions. */
    private static final int NODES_IN_AN_EXPANSION = 6;

    // What a term of a state's hash stands for, where it is not a body or a kind.
    private static final int AGENT_TERM = -1;
    private static final int HOLD_TERM = -2;
    private static final int GAP_TERM = -3;

    private final TileFloor floor;
    private final TileLattice lattice;
    private final TileCosts costs;
    private final SearchGoal goal;
    private final Sight sight;
    private final Incumbent incumbent;
    private final Meter meter;
    private final MemoryAllowance memory;

    private final TileState state;
    private final Arrangements arrangements;
    private final MoveNodes nodes = new MoveNodes();
    private final StateTable seen = new StateTable(true);

    /** It holds each node negated, so that the newest wins among equals. */
    private final Frontier frontier = new Frontier();

    /** The bodies round the agent, in the state that is being expanded. */
    private final Ints near = new Ints();

    private int work;

    /** A search from the problem's start. The goal stands in for the problem's own goals and targets. */
    public TileAStar(TileProblem problem, SearchGoal goal, Sight sight, Incumbent incumbent, Meter meter) {
        floor = problem.floor();
        lattice = floor.lattice();
        costs = problem.costs();
        this.goal = goal;
        this.sight = sight;
        this.incumbent = incumbent;
        this.meter = meter;
        memory = meter.allowance(1);
        state = new TileState(floor);
        arrangements = new Arrangements(state);
        add(MoveNodes.ROOT, floor.start(), TileRoute.move(TileRoute.NOTHING, 0), 0);
    }

    @Override
    public Task<SearchEnd> step() {
        for (int i = 0; i < NODES_IN_A_STEP; i++) {
            if (frontier.least() >= incumbent.cost()) {
                return Task.done(sight == Sight.ALL ? SearchEnd.EXHAUSTED : SearchEnd.GAVE_UP);
            }
            expand(-frontier.pop());
        }
        meter.expand(1 + work / NODES_IN_AN_EXPANSION);
        work = 0;
        long bytes = nodes.bytes() + arrangements.bytes() + seen.bytes() + frontier.bytes();
        return memory.mayKeep(bytes) ? this : Task.done(SearchEnd.GAVE_UP);
    }

    private void expand(int node) {
        int tile = nodes.tile(node);
        double cost = nodes.cost(node);
        arrangements.show(nodes.arrangement(node));
        work++;
        if (seen.isBeaten(hash(tile, nodes.move(node)), cost)) {
            return;
        }
        double costAfterRelease = cost + placementCost(nodes.move(node));
        if (costAfterRelease < incumbent.cost() && goal.isReached(node, tile, costAfterRelease, state)) {
            incumbent.improve(nodes.routeTo(node), costAfterRelease);
        }
        state.near(TileGeometry.AGENT, tile, near);
        if (costAfterRelease < Double.POSITIVE_INFINITY) {
            addWalks(node, tile, costAfterRelease);
        }
        for (int i = 0; i < near.size(); i++) {
            if (floor.isMovable(near.get(i))) {
                addPushes(node, near.get(i), costAfterRelease);
            }
        }
    }

    /** What it costs to leave the load of the last move where it is, if that had one. */
    private double placementCost(int move) {
        if (TileRoute.heldIn(move) == TileRoute.NOTHING) {
            return 0;
        }
        double cost = 0;
        for (int k = 0; k < arrangements.lastLoadSize(); k++) {
            int body = arrangements.moved().get(k);
            cost += costs.placement(body, state.tile(body));
        }
        return cost;
    }

    private void addWalks(int node, int tile, double cost) {
        int lastMove = nodes.move(node);
        int open = state.walks(tile, near);
        int count = floor.rules().directions();
        // The move straight ahead comes last, and so wins ties.
        for (int turn = count - 1; turn >= 0; turn--) {
            int direction = (TileRoute.directionOf(lastMove) + turn) % count;
            boolean goesBack = node != MoveNodes.ROOT
                    && lastMove == TileRoute.move(TileRoute.NOTHING, TileLattice.opposite(direction));
            if (TileLattice.includes(open, direction) && !goesBack) {
                int walk = TileRoute.move(TileRoute.NOTHING, direction);
                add(node, lattice.next(tile, direction), walk, cost + costs.travel(tile, direction));
            }
        }
    }

    private void addPushes(int node, int body, double costAfterRelease) {
        int tile = nodes.tile(node);
        int holds = state.holds(TileGeometry.AGENT, tile, body);
        for (int direction = 0; direction < TileLattice.AXES; direction++) {
            if (TileLattice.includes(holds, direction)
                    && !isNeedless(lattice.next(tile, direction), nodes.cost(node))
                    && state.canMove(tile, body, direction)) {
                boolean keepsHold = TileRoute.heldIn(nodes.move(node)) == body && arrangements.isLastLoad(state.load());
                addPush(node, direction, keepsHold ? nodes.cost(node) : costAfterRelease + costs.hold(body));
            }
        }
    }

    /** With the shortest sight, a push is of no use if the agent has already walked to its tile about as cheaply. */
    private boolean isNeedless(int tile, double cost) {
        return sight == Sight.LOAD
                && seen.isBeaten(
                        StateTable.mix(AGENT_TERM, tile),
                        cost + 2 * costs.leastTravel().diagonal());
    }

    /** Adds the move of the state's load. */
    private void addPush(int node, int direction, double costBefore) {
        int tile = nodes.tile(node);
        Ints load = state.load();
        double cost = costBefore + costs.travel(tile, direction);
        for (int k = 0; k < load.size(); k++) {
            int body = load.get(k);
            cost += costs.move(body, state.tile(body), direction)
                    + (arrangements.isMoved(body) ? 0 : costs.object(body));
        }
        work += 2;
        if (cost < incumbent.cost()) {
            state.shift(direction);
            int after = arrangements.add(node);
            state.shift(TileLattice.opposite(direction));
            arrangements.show(after);
            add(node, lattice.next(tile, direction), TileRoute.move(load.get(0), direction), cost);
            arrangements.show(nodes.arrangement(node));
        }
    }

    /** Opens a node in the arrangement that is shown, unless it cannot beat the incumbent or a twin is no costlier. */
    private void add(int parent, int tile, int move, double cost) {
        work++;
        double priority = cost + goal.bound(tile, arrangements);
        if (priority < incumbent.cost() && seen.improve(hash(tile, move), cost)) {
            frontier.push(priority, -nodes.add(parent, tile, arrangements.shown(), move, cost));
        }
    }

    /** The hash of the state that is shown, as far as it is in sight of an agent that a move has led to a tile. */
    private long hash(int tile, int move) {
        int held = TileRoute.heldIn(move);
        int loadSize = held == TileRoute.NOTHING ? 0 : arrangements.lastLoadSize();
        // What is still in the agent's hold matters only if letting go of it, or taking it again, costs something.
        boolean holdMatters = loadSize > 0 && (costs.hold(held) > 0 || costs.dependsOnPlace());
        long hash = StateTable.mix(AGENT_TERM, tile);
        if (holdMatters) {
            hash += StateTable.mix(HOLD_TERM, held);
        }
        Ints moved = arrangements.moved();
        for (int i = 0; i < moved.size(); i++) {
            int body = moved.get(i);
            boolean isLoad = i < loadSize;
            int place = holdMatters && isLoad ? -state.tile(body) : state.tile(body);
            if (sight == Sight.ALL) {
                hash += StateTable.mix(body, place);
                continue;
            }
            if (isLoad || isInSight(tile, body, state.tile(body))) {
                hash += StateTable.mix(floor.kind(body), place);
            }
            // Which body of its kind it is matters only while the gap that it has left is in sight.
            if (isInSight(tile, body, floor.start(body))) {
                hash += StateTable.mix(GAP_TERM, body);
            }
        }
        return hash;
    }

    private boolean isInSight(int agent, int body, int tile) {
        if (sight == Sight.LOAD) {
            return false;
        }
        TileWindow window = floor.pair(TileGeometry.AGENT, floor.kind(body)).window();
        int dx = lattice.x(tile) - lattice.x(agent);
        int dy = lattice.y(tile) - lattice.y(agent);
        return dx >= window.minX() - 1 && dx <= window.maxX() + 1 && dy >= window.minY() - 1 && dy <= window.maxY() + 1;
    }

    /** No route that it has yet to find is cheaper. */
    public double least() {
        return frontier.least();
    }

    /** The moves that lead to a node. */
    public TileRoute route(int node) {
        return nodes.routeTo(node);
    }
}
