package dev.namo.planners.tiles.bounds;

import dev.namo.geometry.search.Ints;
import dev.namo.planners.tiles.floor.LeastTravel;
import dev.namo.planners.tiles.floor.PairTable;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.floor.TileWindow;

/**
 * The agent's moves among the bodies where they start, if it may walk into a body for the least that moving it can
 * cost, as in the relaxed search of Stilman and Kuffner (2005). No plan is cheaper than the cheapest such path.
 */
public final class RelaxedMoves implements TileField.Moves {
    private final TileFloor floor;
    private final TileLattice lattice;
    private final TileCosts costs;
    private final LeastTravel least;
    private final TileState start;
    private final Ints near = new Ints();

    /** The tiles on which some body may matter to the agent, as a bitboard. On a large floor they are few. */
    private final long[] crowded;

    /** What entering each body costs, or 0 until that has been asked. */
    private final double[] clearingCosts;

    public RelaxedMoves(TileFloor floor, TileCosts costs) {
        clearingCosts = new double[floor.bodies()];
        this.floor = floor;
        this.costs = costs;
        lattice = floor.lattice();
        least = costs.leastTravel();
        start = new TileState(floor);
        crowded = new long[lattice.words()];
        TileWindow narrow = floor.window(TileGeometry.AGENT);
        for (int body = 0; body < floor.bodies(); body++) {
            crowd(floor.start(body), floor.isWide(body) ? windowOf(body) : narrow);
        }
    }

    private RelaxedMoves(RelaxedMoves other) {
        clearingCosts = other.clearingCosts.clone();
        floor = other.floor;
        costs = other.costs;
        lattice = other.lattice;
        least = other.least;
        start = other.start;
        crowded = other.crowded;
    }

    /** These moves with a penalty on each of some bodies. They are then an estimate, and no bound. */
    public RelaxedMoves withPenalty(Ints bodies, double each) {
        RelaxedMoves penalised = new RelaxedMoves(this);
        for (int body : bodies.toArray()) {
            penalised.clearingCosts[body] = clearingCost(body) + each;
        }
        return penalised;
    }

    /** Adds the movable bodies that a move from a tile pays for. */
    public void paidFor(int tile, int direction, Ints into) {
        int next = lattice.next(tile, direction);
        start.near(TileGeometry.AGENT, next, near);
        for (int i = 0; i < near.size(); i++) {
            int body = near.get(i);
            if (floor.isMovable(body)
                    && TileLattice.includes(paying(next, body, true), TileLattice.opposite(direction))) {
                into.include(body);
            }
        }
    }

    private TileWindow windowOf(int body) {
        return floor.pair(TileGeometry.AGENT, floor.kind(body)).window();
    }

    private void crowd(int at, TileWindow window) {
        int left = Math.max(0, lattice.x(at) - window.maxX());
        int right = Math.min(lattice.columns() - 1, lattice.x(at) - window.minX());
        int top = Math.min(lattice.rows() - 1, lattice.y(at) - window.minY());
        for (int y = Math.max(0, lattice.y(at) - window.maxY()); y <= top; y++) {
            for (int tile = lattice.tile(left, y); tile <= lattice.tile(right, y); tile++) {
                crowded[tile >> 6] |= 1L << tile;
            }
        }
    }

    private boolean isCrowded(int tile) {
        return (crowded[tile >> 6] >>> tile & 1) != 0;
    }

    /** Whether the agent can make a move without running into a body. */
    public boolean canWalk(int tile, int direction) {
        // The path between two tiles is blocked alike from both ends, and each end sees the corners beside it.
        return !TileLattice.includes(blocked(tile), direction)
                && (direction < TileLattice.AXES
                        || !TileLattice.includes(
                                blocked(lattice.next(tile, direction)), TileLattice.opposite(direction)));
    }

    private int blocked(int tile) {
        return withDiagonals(
                isCrowded(tile)
                        ? start.blocked(TileGeometry.AGENT, tile, true)
                        : floor.blockedByWalls(TileGeometry.AGENT, tile));
    }

    /** Some directions, as bits, with the diagonals on both sides of each axis among them. */
    private static int withDiagonals(int directions) {
        int axes = directions & TileLattice.ALL_AXES;
        return directions | (axes | axes >> 1 | (axes & 1) << (TileLattice.AXES - 1)) << TileLattice.AXES;
    }

    /** The bodies where they start. */
    public TileState start() {
        return start;
    }

    @Override
    public void into(int tile, double[] into) {
        fill(tile, into, true);
    }

    /** Sets, for each direction, the cost of the move from a tile, or infinity. */
    public void outOf(int tile, double[] into) {
        fill(tile, into, false);
    }

    private void fill(int tile, double[] into, boolean inwards) {
        int blocked = floor.blockedByWalls(TileGeometry.AGENT, tile);
        for (int d = 0; d < into.length; d++) {
            into[d] = d < TileLattice.AXES ? least.straight() : least.diagonal();
        }
        if (isCrowded(tile)) {
            blocked |= addBodies(tile, into, inwards);
        }
        if (blocked == 0 && costs.isPlain(tile)) {
            return;
        }
        blocked = withDiagonals(blocked);
        for (int d = 0; d < into.length; d++) {
            if (TileLattice.includes(blocked, d)) {
                into[d] = Double.POSITIVE_INFINITY;
            } else if (!costs.isPlain(tile)) {
                double travel =
                        inwards ? costs.travel(lattice.next(tile, d), TileLattice.opposite(d)) : costs.travel(tile, d);
                into[d] += travel - (d < TileLattice.AXES ? least.straight() : least.diagonal());
            }
        }
    }

    /** Adds the prices of the movable bodies that each move runs into, and gives the directions that others block. */
    private int addBodies(int tile, double[] into, boolean inwards) {
        int blocked = 0;
        start.near(TileGeometry.AGENT, tile, near);
        for (int i = 0; i < near.size(); i++) {
            int body = near.get(i);
            if (!floor.isMovable(body)) {
                blocked |= start.blockedBy(TileGeometry.AGENT, tile, body);
                continue;
            }
            int paying = paying(tile, body, inwards) & ((1 << into.length) - 1);
            double price = paying == 0 ? 0 : clearingCost(body);
            for (; paying != 0; paying &= paying - 1) {
                into[Integer.numberOfTrailingZeros(paying)] += price;
            }
        }
        return blocked;
    }

    /** The directions in which a move onto a tile, or off it, pays for a body. */
    private int paying(int tile, int body, boolean inwards) {
        PairTable pair = floor.pair(TileGeometry.AGENT, floor.kind(body));
        int dx = lattice.x(floor.start(body)) - lattice.x(tile);
        int dy = lattice.y(floor.start(body)) - lattice.y(tile);
        int beside = pair.overlapsBeside(dx, dy);
        if (pair.overlaps(dx, dy)) {
            return inwards ? ~beside : 0;
        }
        int axes = beside & TileLattice.ALL_AXES;
        boolean cornersPay = axes != 0 && pair.coversOneTile();
        int corners = cornersPay ? withDiagonals(axes) & ~axes : 0;
        return inwards ? corners : corners | beside;
    }

    private double clearingCost(int body) {
        if (clearingCosts[body] == 0) {
            double hold = floor.rules().chain() == 1 ? costs.hold(body) : 0;
            clearingCosts[body] = costs.object(body) + costs.leastMove(body) + hold;
        }
        return clearingCosts[body];
    }

    /**
     * The tiles on which a path can be when it has paid for a body: those that the body covers. A diagonal may cut no
     * corner, so it pays for a body of one tile too, and ends beside that.
     */
    int[] tilesAfterPaying(int body) {
        PairTable pair = floor.pair(TileGeometry.AGENT, floor.kind(body));
        TileWindow window = pair.window();
        int sides = floor.rules().diagonal() && pair.coversOneTile() ? TileLattice.ALL_AXES : 0;
        Ints tiles = new Ints();
        for (int dy = window.minY(); dy <= window.maxY(); dy++) {
            for (int dx = window.minX(); dx <= window.maxX(); dx++) {
                int tile = lattice.offset(floor.start(body), -dx, -dy);
                if (tile != TileLattice.OUTSIDE
                        && (pair.overlaps(dx, dy) || (pair.overlapsBeside(dx, dy) & sides) != 0)) {
                    tiles.add(tile);
                }
            }
        }
        return tiles.toArray();
    }
}
