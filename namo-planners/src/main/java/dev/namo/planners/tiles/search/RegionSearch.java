package dev.namo.planners.tiles.search;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.bounds.FreezeCheck;
import dev.namo.planners.tiles.bounds.TargetBound;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.Arrangements;
import dev.namo.planners.tiles.states.StateTable;
import java.util.Optional;

/**
 * A best-first search over pushes, as Sokoban solvers make it. A state is the bodies' tiles and the region that the
 * agent can walk in, so walks are not searched. A push is a move of one tile with a load, and may be a pull or a slide
 * too. The result is the pushes of the first plan in its order.
 *
 * <p>{@link LegalPushes} gives a state's successors, {@link TargetBound} and {@link FreezeCheck} prune dead ones, and a
 * {@link PushOrder} is the open list. To try another heuristic, write another order.
 *
 * <p><b>Guarantee.</b> It drops only states that are dead, so if it runs out there is no plan. At the limit of memory
 * it forgets the least promising nodes and goes on, and then proves nothing.
 */
public final class RegionSearch implements Task<RegionSearch.Result> {
    // Work is counted in units of about a tenth of a microsecond, to keep steps short and to charge the meter.
    private static final int WORK_IN_A_STEP = 1000;
    private static final int LONGEST_STEP = 4 * WORK_IN_A_STEP;
    private static final int WORK_IN_AN_EXPANSION = 12;
    private static final int BODIES_IN_A_STEP = 128;
    private static final int KINDS_IN_A_STEP = 8;

    /** It goes on if forgetting leaves less than this share of its memory. More spends longer on forgetting. */
    private static final double ENOUGH_FORGOTTEN = 0.95;

    /** How it ended, and its pushes if it has {@linkplain SearchEnd#FOUND found} some. */
    public record Result(SearchEnd end, Optional<PushList> pushes) {
        /** The result of a search that has stopped early. */
        public static final Result GAVE_UP = new Result(SearchEnd.GAVE_UP, Optional.empty());

        static final Result EXHAUSTED = new Result(SearchEnd.EXHAUSTED, Optional.empty());
    }

    private final TileProblem problem;
    private final TileFloor floor;
    private final TileLattice lattice;
    private final Meter meter;
    private final MemoryAllowance memory;

    private final Arrangements arrangements;
    private final TileState state;
    private final TileRegion region;
    private final TargetBound bound;
    private final FreezeCheck freeze;
    private final StateHashes hashes;
    private final LegalPushes successors;

    private final PushOrder order;
    private final PushNodes nodes = new PushNodes();

    /** The tiles on which the agent may start, and which have not been expanded. */
    private final Ints roots;

    /** The states that have been reached, by the agent's tile. Finding one here spares the flood of its region. */
    private final StateTable reached;

    /** The states that have been expanded, by the agent's region. */
    private final StateTable expanded = new StateTable(false);

    // The state that is being expanded.
    private int arrangement;
    private int agent;
    private long hashOfBodies;

    /** The first body whose pushes are still to be listed. Among thousands, that takes more than one step. */
    private int nextBody = Integer.MAX_VALUE;

    private int preparedKinds;
    private int work;

    private RegionSearch(
            TileProblem problem,
            TargetDistances distances,
            Arrangements arrangements,
            TargetBound bound,
            PushOrder order,
            Meter meter) {
        this.problem = problem;
        this.arrangements = arrangements;
        this.bound = bound;
        this.order = order;
        this.meter = meter;
        floor = problem.floor();
        lattice = floor.lattice();
        memory = meter.allowance(1);
        state = arrangements.state();
        region = new TileRegion(floor);
        freeze = new FreezeCheck(state, distances);
        hashes = new StateHashes(problem, arrangements, StateHashes.classesOf(problem, distances), order.countsCost());
        successors = new LegalPushes(problem, arrangements, region, this::addSuccessor);
        roots = Ints.of(floor.start());
        reached = new StateTable(order.countsCost());
    }

    /** The search for any plan, as soon as can be. */
    public static RegionSearch forAnyPlan(TileProblem problem, TargetDistances distances, Meter meter) {
        Arrangements arrangements = new Arrangements(new TileState(problem.floor()));
        PushOrder order = new NoveltyFirst(problem, arrangements.state(), distances, meter.memoryLimit());
        return new RegionSearch(problem, distances, arrangements, new TargetBound(problem, distances), order, meter);
    }

    /**
     * The search for pushes that are cheaper than an incumbent's route.
     *
     * @param weight of the heuristic; with 1 the first plan has the cheapest pushes, and with more it is found sooner
     */
    public static RegionSearch forCheapestPlan(
            TileProblem problem, TargetDistances distances, double weight, Incumbent incumbent, Meter meter) {
        Arrangements arrangements = new Arrangements(new TileState(problem.floor()));
        TargetBound bound = new TargetBound(problem, distances);
        PushOrder order = new CheapestFirst(problem, arrangements, bound, weight, incumbent, meter);
        return new RegionSearch(problem, distances, arrangements, bound, order, meter);
    }

    /** This search, with the agent starting on any of some tiles. */
    RegionSearch fromAnyOf(int[] tiles) {
        roots.clear();
        roots.include(tiles);
        return this;
    }

    @Override
    public Task<Result> step() {
        if (!region.prepare() || !prepareKinds()) {
            meter.expand(1);
            return this;
        }
        work = 0;
        while (work < WORK_IN_A_STEP) {
            if (nextBody < floor.bodies()) {
                listMorePushes();
                continue;
            }
            int node = roots.isEmpty() ? order.next() : nodes.addRoot(roots.removeLast());
            if (node == PushOrder.NO_NODE) {
                return Task.done(nodes.hasForgotten() ? Result.GAVE_UP : Result.EXHAUSTED);
            }
            if (visit(node) == Visit.SOLVED) {
                meter.expand(work / WORK_IN_AN_EXPANSION);
                return Task.done(new Result(SearchEnd.FOUND, Optional.of(nodes.pushesTo(node, arrangements))));
            }
        }
        meter.expand(work / WORK_IN_AN_EXPANSION);
        return memory.mayKeep(bytes()) || makeRoom() ? this : Task.done(Result.GAVE_UP);
    }

    /** Works out the stances for a few more kinds of body, and says whether that was all. There may be thousands. */
    private boolean prepareKinds() {
        int end = Math.min(floor.kinds(), preparedKinds + KINDS_IN_A_STEP);
        while (preparedKinds < end) {
            if (floor.hasMovable(preparedKinds)) {
                for (int direction = 0; direction < TileLattice.AXES; direction++) {
                    floor.pair(TileGeometry.AGENT, preparedKinds).stances(direction);
                }
            }
            preparedKinds++;
        }
        return preparedKinds == floor.kinds();
    }

    private enum Visit {
        /** The state has been seen before, or is dead. */
        PRUNED,
        EXPANDED,
        SOLVED
    }

    /** Makes a node's state, and begins to list its successors. */
    private Visit visit(int node) {
        int direction = nodes.direction(node);
        makePush(node);
        boolean mayLetGo = successors.mayLetGo();
        boolean isNew = isNewAndAlive(node, mayLetGo);
        if (isNew) {
            arrangement = arrangements.add(node);
        }
        state.shift(TileLattice.opposite(direction));
        if (!isNew) {
            return Visit.PRUNED;
        }

        arrangements.show(arrangement);
        int movesLeft = bound.moves(state);
        if (movesLeft == TargetBound.DEAD) {
            return Visit.PRUNED;
        }
        if (movesLeft == 0 && mayLetGo && problem.isGoalIn(region)) {
            return Visit.SOLVED;
        }
        order.enter(movesLeft, region);
        if (mayLetGo) {
            nextBody = 0;
            listMorePushes();
        } else {
            int listing = successors.inTheSameHold(agent, nodes.held(node));
            work += listing;
        }
        return Visit.EXPANDED;
    }

    /** Shows the arrangement before a node's push, and shifts its load. */
    private void makePush(int node) {
        int direction = nodes.direction(node);
        arrangements.show(nodes.arrangement(node));
        hashOfBodies = hashes.ofShownBodies();
        agent = nodes.tile(node);
        state.load().clear();
        if (!nodes.isRoot(node)) {
            state.canMove(agent, nodes.held(node), direction);
            agent = lattice.next(agent, direction);
        }
        state.shift(direction);
        hashOfBodies += hashes.changeByShift(direction);
        work += 4 + (floor.bodies() + lattice.words()) / 6;
    }

    /** Tests the state after a push, the cheapest test first. If it passes, the region is the agent's. */
    private boolean isNewAndAlive(int node, boolean mayLetGo) {
        int held = nodes.held(node);
        if (!nodes.isRoot(node)) {
            // An order that counts costs has looked the state up when it was generated.
            boolean looksUp = mayLetGo && !order.countsCost();
            if (looksUp && !reached.improve(hashOfBodies + StateHashes.ofFreeAgent(agent), 0)) {
                return false;
            }
            if (freeze.isDeadlocked(held)) {
                return false;
            }
        }
        region.flood(state, agent);
        long hashOfAgent = mayLetGo ? StateHashes.ofFreeAgent(region.least()) : StateHashes.ofAgentHolding(held, agent);
        return expanded.improve(hashOfBodies + hashOfAgent, 0);
    }

    private void listMorePushes() {
        int end = Math.min(floor.bodies(), nextBody + BODIES_IN_A_STEP);
        while (nextBody < end && work < LONGEST_STEP) {
            // Adding the successors adds to the work too, so the sum must be taken after the call.
            int listing = successors.ofBody(nextBody++);
            work += listing;
        }
        if (nextBody < floor.bodies()) {
            work += BODIES_IN_A_STEP;
        }
    }

    /** Adds the push that has just been made in the state to the open list, unless it is dead or no gain. */
    private void addSuccessor(int stance, int direction, boolean mayLetGo) {
        int movesLeft = bound.movesAfter(state);
        if (movesLeft == TargetBound.DEAD) {
            return;
        }
        double cost = order.cost(lattice.distance(agent, stance), direction);
        if (cost == Double.POSITIVE_INFINITY) {
            return;
        }
        int held = state.load().get(0);
        // Without costs, a state is looked up only when its turn comes, which for most is never.
        if (order.countsCost()) {
            int tile = lattice.next(stance, direction);
            long hashOfAgent = mayLetGo ? StateHashes.ofFreeAgent(tile) : StateHashes.ofAgentHolding(held, tile);
            if (!reached.improve(hashOfBodies + hashes.changeByShift(direction) + hashOfAgent, cost)) {
                return;
            }
        }
        order.add(nodes.add(arrangement, stance, held, direction), direction, movesLeft, cost);
        work += 2 + floor.bodies() / 8;
    }

    private long bytes() {
        return nodes.bytes() + arrangements.bytes() + reached.bytes() + expanded.bytes() + order.bytes();
    }

    /** Forgets the least promising nodes if the order may, and says whether that has freed enough to go on. */
    private boolean makeRoom() {
        long before = bytes();
        order.forget().ifPresent(nodes::forgetAllBut);
        return bytes() < ENOUGH_FORGOTTEN * before;
    }
}
