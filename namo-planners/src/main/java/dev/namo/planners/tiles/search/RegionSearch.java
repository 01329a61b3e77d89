package dev.namo.planners.tiles.search;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.bounds.ClearingBound;
import dev.namo.planners.tiles.bounds.FreezeCheck;
import dev.namo.planners.tiles.bounds.TargetBound;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.Arrangements;
import dev.namo.planners.tiles.states.IntPages;
import dev.namo.planners.tiles.states.StateTable;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A best-first search over pushes, as Sokoban solvers make it. A state is the bodies' tiles and the region that the
 * agent can walk in, and bodies that are alike may have changed places. A push is a move of one tile with a load, so it
 * may be a pull or a slide too. It drops only states that are dead, so if it runs out there is no plan.
 *
 * <p>A push waits as three numbers, and its state is made when its turn comes. The result is the pushes of the first
 * plan in its order. At the limit of memory it forgets the last of the pushes that wait, and then proves nothing.
 */
public final class RegionSearch implements Task<RegionSearch.Result> {
    /** The work in a step, in units of about a tenth of a microsecond. */
    private static final int WORK_IN_A_STEP = 1000;

    private static final int LONGEST_STEP = 4 * WORK_IN_A_STEP;
    private static final int BODIES_IN_A_STEP = 128;
    private static final int KINDS_IN_A_STEP = 8;
    private static final int WORK_IN_AN_EXPANSION = 12;

    /** It goes on if forgetting leaves less than this share of its memory. More spends longer on forgetting. */
    private static final double ENOUGH_FORGOTTEN = 0.95;

    // A node is the arrangement before its push, the agent's tile, and the move.
    private static final int TILE = 1;
    private static final int MOVE = 2;
    private static final int FIELDS = 3;

    /** How it ended, and the pushes that it found, if any. */
    public record Result(SearchEnd end, @Nullable PushList pushes) {}

    private final TileProblem problem;
    private final TileFloor floor;
    private final TileLattice lattice;
    private final TileCosts costs;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final TileState state;
    private final TileRegion region;
    private final Arrangements arrangements;
    private final TargetBound bound;
    private final FreezeCheck freeze;
    private final PushOrder order;
    private final StateTable found;
    private final StateTable expanded = new StateTable(false);
    private final IntPages nodes = new IntPages();

    /** For each body, a number that it shares with those that are like it in every way. */
    private final int[] classes;

    private final Ints lastLoad = new Ints();
    /** The tiles on which the agent may start, and which have not been taken up. */
    private final Ints roots;

    // These three are of the state that is being expanded.
    private int arrangement;
    private int agent;
    private long hash;

    /** The first body whose pushes are still to be added. Among thousands, that takes more than one step. */
    private int nextBody = Integer.MAX_VALUE;

    private int work;
    private int preparedKinds;

    /** Once it has forgotten some, the nodes whose places are not free, and the first place that may be. */
    private @Nullable BitSet inUse;

    private int free;

    /** A search for the cheapest pushes if it is given a weight for its bound, and with 0 for any. */
    public RegionSearch(
            TileProblem problem, TargetDistances distances, double weight, Incumbent incumbent, Meter meter) {
        roots = Ints.of(problem.floor().start());
        this.problem = problem;
        this.meter = meter;
        memory = meter.allowance(1);
        floor = problem.floor();
        lattice = floor.lattice();
        costs = problem.costs();
        state = new TileState(floor);
        region = new TileRegion(floor);
        arrangements = new Arrangements(state);
        bound = new TargetBound(problem, distances);
        freeze = new FreezeCheck(state, distances);
        classes = classes(distances);
        ClearingBound clearing =
                weight > 0 && problem.targets().isEmpty() ? new ClearingBound(problem, arrangements, meter) : null;
        order = weight > 0
                ? new CheapestFirst(problem, state, arrangements, bound, clearing, weight, incumbent)
                : new NoveltyFirst(problem, state, distances, classes, meter.memoryLimit());
        found = new StateTable(order.countsCost());
    }

    /** This search, with the agent starting on any of some tiles. */
    RegionSearch fromAnyOf(int[] tiles) {
        roots.clear();
        roots.include(tiles);
        return this;
    }

    private int[] classes(TargetDistances distances) {
        int[] numbers = new int[floor.bodies()];
        LongIndex known = new LongIndex();
        for (int body = 0; body < numbers.length; body++) {
            long traits = StateTable.mix(floor.kind(body), distances.groupOf(body));
            traits = StateTable.mix(
                    traits + Double.doubleToLongBits(floor.rules().masses()[body]));
            numbers[body] = known.put(costs.dependsOnPlace() ? body : traits);
        }
        return numbers;
    }

    @Override
    public Task<Result> step() {
        if (!region.prepare() || !prepareKinds()) {
            meter.expand(1);
            return this;
        }
        for (work = 0; work < WORK_IN_A_STEP; ) {
            if (nextBody < floor.bodies()) {
                addMorePushes();
                continue;
            }
            int node = roots.isEmpty()
                    ? order.next()
                    : add(Arrangements.START, roots.removeLast(), TileRoute.move(TileRoute.NOTHING, 0));
            if (node < 0) {
                return Task.done(new Result(inUse == null ? SearchEnd.EXHAUSTED : SearchEnd.GAVE_UP, null));
            }
            if (expand(node)) {
                meter.expand(work / WORK_IN_AN_EXPANSION);
                return Task.done(new Result(SearchEnd.GAVE_UP, pushesTo(node)));
            }
        }
        meter.expand(work / WORK_IN_AN_EXPANSION);
        return memory.mayKeep(bytes()) || forget() ? this : Task.done(new Result(SearchEnd.GAVE_UP, null));
    }

    /** Sweeps the holds of a few more kinds of body, and says whether that was all. There may be thousands. */
    private boolean prepareKinds() {
        for (int end = Math.min(floor.kinds(), preparedKinds + KINDS_IN_A_STEP); preparedKinds < end; preparedKinds++) {
            for (int d = 0; d < TileLattice.AXES && floor.hasMovable(preparedKinds); d++) {
                floor.pair(TileGeometry.AGENT, preparedKinds).stances(d);
            }
        }
        return preparedKinds == floor.kinds();
    }

    private long bytes() {
        return nodes.bytes() + arrangements.bytes() + found.bytes() + expanded.bytes() + order.bytes();
    }

    /** Says whether that has made enough room to go on. */
    private boolean forget() {
        long before = bytes();
        inUse = order.forget().orElse(null);
        // The order has never seen the roots.
        for (int node = 0; inUse != null && node < nodes.size() / FIELDS; node++) {
            if (TileRoute.heldIn(nodes.get(FIELDS * node + MOVE)) == TileRoute.NOTHING) {
                inUse.set(node);
            }
        }
        free = 0;
        return bytes() < ENOUGH_FORGOTTEN * before;
    }

    private int add(int before, int tile, int move) {
        free = inUse == null ? nodes.size() / FIELDS : inUse.nextClearBit(free);
        if (free < nodes.size() / FIELDS) {
            nodes.set(FIELDS * free, before);
            nodes.set(FIELDS * free + TILE, tile);
            nodes.set(FIELDS * free + MOVE, move);
            return free++;
        }
        nodes.add(before);
        nodes.add(tile);
        nodes.add(move);
        return free++;
    }

    /** Makes a node's state and adds its pushes, unless it is a plan's end, which it then says. */
    private boolean expand(int node) {
        int tile = nodes.get(FIELDS * node + TILE);
        int held = TileRoute.heldIn(nodes.get(FIELDS * node + MOVE));
        int direction = TileRoute.directionOf(nodes.get(FIELDS * node + MOVE));
        arrangements.show(nodes.get(FIELDS * node));
        hash = hashOfShown();
        state.load().clear();
        if (held != TileRoute.NOTHING) {
            state.canMove(tile, held, direction);
            tile = lattice.next(tile, direction);
        }
        state.shift(direction);
        hash += change(direction);
        boolean mustGoOn = !mayBeLeft();
        work += 4 + (floor.bodies() + lattice.words()) / 6;
        boolean isNew = held == TileRoute.NOTHING
                || ((order.countsCost() || mustGoOn || found.improve(hash + whereIs(tile), 0))
                        && !freeze.isDeadlocked(held));
        if (isNew) {
            region.flood(state, tile);
            isNew = expanded.improve(hash + (mustGoOn ? StateTable.mix(-2 - held, tile) : whereIs(region.least())), 0);
        }
        arrangement = isNew ? arrangements.add(node) : arrangement;
        state.shift(TileLattice.opposite(direction));
        if (!isNew) {
            return false;
        }
        arrangements.show(arrangement);
        int moves = bound.moves(state);
        if (moves == TargetBound.DEAD || (moves == 0 && !mustGoOn && problem.isGoalIn(region))) {
            return moves == 0;
        }
        agent = tile;
        order.enter(moves, region);
        if (mustGoOn) {
            goOn(tile, held);
        } else {
            nextBody = 0;
            addMorePushes();
        }
        return false;
    }

    private void addMorePushes() {
        int end = Math.min(floor.bodies(), nextBody + BODIES_IN_A_STEP);
        for (; nextBody < end && work < LONGEST_STEP; nextBody++) {
            for (int d = 0; d < TileLattice.AXES && floor.isMovable(nextBody); d++) {
                addPushes(nextBody, d);
            }
        }
        work += nextBody < floor.bodies() ? BODIES_IN_A_STEP : 0;
    }

    private static long whereIs(int tile) {
        return StateTable.mix(-1, tile);
    }

    private long hashOfShown() {
        long sum = 0;
        for (int i = 0; i < arrangements.moved().size(); i++) {
            int body = arrangements.moved().get(i);
            sum += hashOf(body, state.tile(body), true) - hashOf(body, floor.start(body), false);
        }
        return sum;
    }

    /** What the shift of the load has added to the hash. */
    private long change(int direction) {
        long sum = 0;
        for (int k = 0; k < state.load().size(); k++) {
            int body = state.load().get(k);
            int before = lattice.next(state.tile(body), TileLattice.opposite(direction));
            sum += hashOf(body, state.tile(body), true) - hashOf(body, before, arrangements.isMoved(body));
        }
        return sum;
    }

    private long hashOf(int body, int tile, boolean moved) {
        return StateTable.mix(classes[body], moved && order.countsCost() && costs.object(body) > 0 ? -tile : tile);
    }

    private boolean mayBeLeft() {
        for (int k = 0; k < state.load().size() && costs.dependsOnPlace(); k++) {
            if (Double.isInfinite(
                    costs.placement(state.load().get(k), state.tile(state.load().get(k))))) {
                return false;
            }
        }
        return true;
    }

    /** Adds the moves of a load that may not be left where it is. */
    private void goOn(int tile, int held) {
        int holds = state.holds(TileGeometry.AGENT, tile, held);
        for (int d = 0; d < TileLattice.AXES; d++) {
            if ((holds >> d & 1) != 0 && state.canMove(tile, held, d) && arrangements.isLastLoad(state.load())) {
                addPush(tile, d, -1);
            }
        }
    }

    private void addPushes(int body, int direction) {
        int at = state.tile(body);
        if ((floor.blockedByWalls(floor.kind(body), at) >> direction & 1) != 0) {
            return;
        }
        int[] stances = floor.stances(body, direction);
        int across = TileLattice.dx(direction) == 0 ? 0 : 1;
        int previous = -1;
        for (int i = 0; i < stances.length; i += 2) {
            int tile = lattice.offset(at, stances[i], stances[i + 1]);
            if (!region.contains(tile)) {
                continue;
            }
            if (state.canMove(tile, body, direction)) {
                boolean isBeside = previous >= 0 && lattice.next(previous, across) == tile && isLastLoad();
                addPush(tile, direction, isBeside ? TileLattice.opposite(across) : -1);
                previous = tile;
            } else if (state.isHeldBlocked()) {
                break;
            }
        }
        work += stances.length / Byte.SIZE;
    }

    private boolean isLastLoad() {
        boolean same = lastLoad.size() == state.load().size();
        for (int k = 0; same && k < lastLoad.size(); k++) {
            same = lastLoad.get(k) == state.load().get(k);
        }
        return same;
    }

    /**
     * Adds the move of the state's load from a tile.
     *
     * @param beside the direction of a tile from which the same move has been added, or -1; it is the same push if the
     *     agent can then walk between the two
     */
    private void addPush(int tile, int direction, int beside) {
        Ints load = state.load();
        lastLoad.clear();
        for (int k = 0; k < load.size(); k++) {
            if (costs.dependsOnPlace()
                    && Double.isInfinite(costs.move(load.get(k), state.tile(load.get(k)), direction))) {
                lastLoad.clear();
                return;
            }
            lastLoad.add(load.get(k));
        }
        int after = lattice.next(tile, direction);
        state.shift(direction);
        work += 2;
        boolean mayBeLeft = mayBeLeft();
        if (beside < 0 || !mayBeLeft || (state.blocked(TileGeometry.AGENT, after, true) >> beside & 1) != 0) {
            int moves = bound.movesAfter(state);
            double cost = moves == TargetBound.DEAD
                    ? Double.POSITIVE_INFINITY
                    : order.cost(lattice.distance(agent, tile), direction);
            long place = mayBeLeft ? whereIs(after) : StateTable.mix(-2 - load.get(0), after);
            // Without costs, a state is looked up only when its turn comes, which for most is never.
            if (cost < Double.POSITIVE_INFINITY
                    && (!order.countsCost() || found.improve(hash + change(direction) + place, cost))) {
                order.add(add(arrangement, tile, TileRoute.move(load.get(0), direction)), direction, moves, cost);
                work += 2 + floor.bodies() / Byte.SIZE;
            }
        }
        state.shift(TileLattice.opposite(direction));
    }

    private PushList pushesTo(int last) {
        Ints path = new Ints();
        for (int node = last;
                nodes.get(FIELDS * node) != Arrangements.START;
                node = arrangements.note(nodes.get(FIELDS * node))) {
            path.add(node);
        }
        PushList pushes = new PushList();
        while (!path.isEmpty()) {
            int node = path.removeLast();
            pushes.add(nodes.get(FIELDS * node + TILE), nodes.get(FIELDS * node + MOVE));
        }
        return pushes;
    }
}
