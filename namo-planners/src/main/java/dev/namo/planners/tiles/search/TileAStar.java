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
import dev.namo.planners.tiles.states.IntPages;
import dev.namo.planners.tiles.states.StateTable;

/**
 * A* over the agent's single moves, which sees every cost. Its states are the agent's tile and the bodies that have
 * been moved, as in PAMO* (Ren and others, 2025).
 *
 * <p>It tells states apart only by what has been moved within some sight of the agent. With a short sight a push that
 * leads nowhere is forgotten once the agent has walked away, so the states grow with the floor and not with its
 * arrangements, but a plan may be missed. With {@link #ALL} it finds the cheapest plan, or shows that there is none.
 */
public final class TileAStar implements Task<SearchEnd> {
    /** The sight that takes in everything. */
    public static final int ALL = Integer.MAX_VALUE;

    /** The sight that takes in only the load of the last move. */
    public static final int LOAD = -1;

    private static final int EXPANSIONS_IN_A_STEP = 32;

    /** The nodes that are made in about the time of one of a meter's expansions. */
    private static final int NODES_IN_AN_EXPANSION = 6;

    // A node is a run of numbers: its parent, tile, arrangement, last move, and the two halves of its cost.
    private static final int TILE = 1;
    private static final int ARRANGEMENT = 2;
    private static final int MOVE = 3;
    private static final int COST = 4;

    /** What the search heads for. */
    public interface Aim {
        /** A lower bound on the cost that is left from a tile, among the bodies as they are shown. */
        double bound(int tile, TileState state, Arrangements arrangements);

        /** Whether the search may end there, at some cost. It is asked once for each node that is expanded. */
        boolean isReached(int node, int tile, double cost, TileState state);
    }

    private final TileFloor floor;
    private final TileLattice lattice;
    private final TileCosts costs;
    private final Aim aim;
    private final int sight;
    private final Incumbent incumbent;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final TileState state;
    private final Arrangements arrangements;
    private final StateTable seen = new StateTable(true);
    private final Frontier frontier = new Frontier();
    private final IntPages nodes = new IntPages();
    private final Ints near = new Ints();
    private int work;

    public TileAStar(TileProblem problem, Aim aim, int sight, Incumbent incumbent, Meter meter) {
        floor = problem.floor();
        lattice = floor.lattice();
        costs = problem.costs();
        this.aim = aim;
        this.sight = sight;
        this.incumbent = incumbent;
        this.meter = meter;
        memory = meter.allowance(1);
        state = new TileState(floor);
        arrangements = new Arrangements(state);
        add(-1, floor.start(), Arrangements.START, TileRoute.move(TileRoute.NOTHING, 0), 0);
    }

    @Override
    public Task<SearchEnd> step() {
        for (int i = 0; i < EXPANSIONS_IN_A_STEP; i++) {
            if (frontier.least() >= incumbent.cost()) {
                return Task.done(sight == ALL ? SearchEnd.EXHAUSTED : SearchEnd.GAVE_UP);
            }
            expand(-frontier.pop());
        }
        meter.expand(1 + work / NODES_IN_AN_EXPANSION);
        work = 0;
        long bytes = nodes.bytes() + arrangements.bytes() + seen.bytes() + frontier.bytes();
        return memory.mayKeep(bytes) ? this : Task.done(SearchEnd.GAVE_UP);
    }

    private void expand(int node) {
        int tile = nodes.get(node + TILE);
        int arrangement = nodes.get(node + ARRANGEMENT);
        int move = nodes.get(node + MOVE);
        double cost = cost(node);
        arrangements.show(arrangement);
        work++;
        if (seen.isBeaten(key(tile, move), cost)) {
            return;
        }
        double letGo = cost + leaving(move);
        if (letGo < incumbent.cost() && aim.isReached(node, tile, letGo, state)) {
            incumbent.improve(route(node), letGo);
        }
        state.near(TileGeometry.AGENT, tile, near);
        int walks = letGo < Double.POSITIVE_INFINITY ? state.walks(tile, near) : 0;
        int count = floor.rules().directions();
        // The move straight ahead comes last, and so wins ties.
        for (int turn = count - 1; turn >= 0; turn--) {
            int d = (TileRoute.directionOf(move) + turn) % count;
            if ((walks >> d & 1) != 0 && (node == 0 || !isBack(move, d))) {
                int walk = TileRoute.move(TileRoute.NOTHING, d);
                add(node, lattice.next(tile, d), arrangement, walk, letGo + costs.travel(tile, d));
            }
        }
        for (int i = 0; i < near.size(); i++) {
            int body = near.get(i);
            int holds = floor.isMovable(body) ? state.holds(TileGeometry.AGENT, tile, body) : 0;
            for (int d = 0; holds >> d != 0; d++) {
                if ((holds >> d & 1) != 0 && !isBehind(lattice.next(tile, d), cost) && state.canMove(tile, body, d)) {
                    boolean goesOn = TileRoute.heldIn(move) == body && arrangements.isLastLoad(state.load());
                    push(node, d, goesOn ? cost : letGo + costs.hold(body));
                }
            }
        }
    }

    private static boolean isBack(int move, int direction) {
        return move == TileRoute.move(TileRoute.NOTHING, TileLattice.opposite(direction));
    }

    /** Whether the shortest sight has no use for a push to a tile, because the agent has walked there for no more. */
    private boolean isBehind(int tile, double cost) {
        return sight == LOAD
                && seen.isBeaten(
                        StateTable.mix(-1, tile), cost + 2 * costs.leastTravel().diagonal());
    }

    /** What it costs to leave the load of the last move, if it had one. */
    private double leaving(int move) {
        double cost = 0;
        for (int k = 0; TileRoute.heldIn(move) != TileRoute.NOTHING && k < arrangements.lastLoad(); k++) {
            int body = arrangements.moved().get(k);
            cost += costs.placement(body, state.tile(body));
        }
        return cost;
    }

    private void push(int node, int direction, double before) {
        int tile = nodes.get(node + TILE);
        Ints load = state.load();
        double cost = before + costs.travel(tile, direction);
        for (int k = 0; k < load.size(); k++) {
            int body = load.get(k);
            cost += costs.move(body, state.tile(body), direction)
                    + (arrangements.isMoved(body) ? 0 : costs.object(body));
        }
        work += 2;
        if (cost < incumbent.cost()) {
            state.shift(direction);
            int arrangement = arrangements.add(node);
            state.shift(TileLattice.opposite(direction));
            arrangements.show(arrangement);
            add(node, lattice.next(tile, direction), arrangement, TileRoute.move(load.get(0), direction), cost);
            arrangements.show(nodes.get(node + ARRANGEMENT));
        }
    }

    private void add(int parent, int tile, int arrangement, int move, double cost) {
        work++;
        double total = cost + aim.bound(tile, state, arrangements);
        if (total < incumbent.cost() && seen.improve(key(tile, move), cost)) {
            frontier.push(total, -nodes.size());
            nodes.add(parent);
            nodes.add(tile);
            nodes.add(arrangement);
            nodes.add(move);
            nodes.add((int) (Double.doubleToRawLongBits(cost) >> Integer.SIZE));
            nodes.add((int) Double.doubleToRawLongBits(cost));
        }
    }

    private double cost(int node) {
        return Double.longBitsToDouble(
                (long) nodes.get(node + COST) << Integer.SIZE | (nodes.get(node + COST + 1) & 0xFFFFFFFFL));
    }

    private long key(int tile, int move) {
        int held = TileRoute.heldIn(move);
        int carried = held == TileRoute.NOTHING ? 0 : arrangements.lastLoad();
        boolean holdCounts = carried > 0 && (costs.hold(held) > 0 || costs.dependsOnPlace());
        long key = StateTable.mix(-1, tile) + (holdCounts ? StateTable.mix(-2, held) : 0);
        Ints moved = arrangements.moved();
        for (int i = 0; i < moved.size(); i++) {
            int body = moved.get(i);
            int place = holdCounts && i < carried ? -state.tile(body) : state.tile(body);
            if (sight == ALL) {
                key += StateTable.mix(body, place);
            } else {
                // Which body it is counts only while the gap that it has left is in sight.
                key += i < carried || isInSight(tile, body, state.tile(body))
                        ? StateTable.mix(floor.kind(body), place)
                        : 0;
                key += isInSight(tile, body, floor.start(body)) ? StateTable.mix(-3, body) : 0;
            }
        }
        return key;
    }

    private boolean isInSight(int tile, int body, int other) {
        if (sight == LOAD) {
            return false;
        }
        TileWindow window = floor.pair(TileGeometry.AGENT, floor.kind(body)).window();
        int dx = lattice.x(other) - lattice.x(tile);
        int dy = lattice.y(other) - lattice.y(tile);
        return dx >= window.minX() - sight
                && dx <= window.maxX() + sight
                && dy >= window.minY() - sight
                && dy <= window.maxY() + sight;
    }

    /** No route that it has yet to find is cheaper. */
    public double least() {
        return frontier.least();
    }

    /** The moves that lead to a node. */
    public TileRoute route(int node) {
        Ints moves = new Ints();
        for (int at = node; nodes.get(at) >= 0; at = nodes.get(at)) {
            moves.add(nodes.get(at + MOVE));
        }
        TileRoute route = new TileRoute();
        while (!moves.isEmpty()) {
            int move = moves.removeLast();
            route.add(TileRoute.heldIn(move), TileRoute.directionOf(move));
        }
        return route;
    }
}
