package dev.namo.planners.tiles.search;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.bounds.Matching;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.StateTable;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A* for the fewest pushes that take one body to a target while all the others stand still. Run again, it goes on to
 * the next way, which leaves the agent in another region. {@linkplain #among Among} the pushes of a plan, the number of
 * those that have been made is part of a state.
 */
public final class TileTransfer implements Task<Optional<PushList>> {
    /** In place of the agent's tile, for an agent that may start on any side of the body. */
    static final int ANYWHERE = -1;

    private static final int FLOODS_IN_A_STEP = 64;

    // A node is its parent, the tiles of the body and the agent, the direction of the last push, the number of pushes,
    // and that of the others' runs.
    private static final int BODY = 1;
    private static final int AGENT = 2;
    private static final int DIRECTION = 3;
    private static final int PUSHES = 4;
    private static final int RUNS = 5;

    /** For each number of a node, with the tables. */
    private static final int BYTES_TO_A_NUMBER = 12;

    private final TileState state;
    private final TileLattice lattice;
    private final TileRegion region;
    private final TargetDistances distances;
    private final int body;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final Ints nodes = new Ints();
    private final Frontier frontier = new Frontier();
    private final LongIndex expanded = new LongIndex();
    private @Nullable OtherPushes others;
    private BiPredicate<Integer, TileRegion> mayEnd = (tile, agent) -> true;
    private int bound = Matching.NEVER;

    /** The number of runs after which the region has seen the other bodies, or -1. */
    private int seen;

    private int floods;

    /** A search that borrows a state and a region. It leaves the body where it was. */
    public TileTransfer(
            TileState state, TileRegion region, TargetDistances distances, int body, int agent, Meter meter) {
        this.state = state;
        this.lattice = state.floor().lattice();
        this.region = region;
        this.distances = distances;
        this.body = body;
        this.meter = meter;
        memory = meter.allowance(BYTES_TO_A_NUMBER);
        add(-1, state.tile(body), agent, 0, 0, 0);
    }

    /** Makes this a search for a whole plan of a problem, with the others' pushes and fewer than some of the body. */
    public TileTransfer among(OtherPushes rest, int pushes, BiPredicate<Integer, TileRegion> isEnd) {
        others = rest;
        bound = pushes;
        mayEnd = isEnd;
        return this;
    }

    private void add(int parent, int tile, int agent, int direction, int pushes, int runs) {
        if (pushes + distances.nearest(body, tile) < bound) {
            frontier.push(pushes + distances.nearest(body, tile), -nodes.size());
            nodes.add(parent);
            nodes.add(tile);
            nodes.add(agent);
            nodes.add(direction);
            nodes.add(pushes);
            nodes.add(runs);
        }
    }

    @Override
    public Task<Optional<PushList>> step() {
        int first = state.tile(body);
        int last = -1;
        seen = -1;
        for (floods = 0; floods < FLOODS_IN_A_STEP && last < 0 && !frontier.isEmpty(); floods++) {
            int node = -frontier.pop();
            last = expand(node) ? node : -1;
        }
        state.place(body, first);
        meter.expand(1 + floods * (Long.SIZE + lattice.words()) / (2 * Long.SIZE));
        if (last < 0) {
            return frontier.isEmpty() || !memory.mayKeep(nodes.size()) ? Task.done(Optional.empty()) : this;
        }
        return Task.done(Optional.of(pushesTo(last)));
    }

    /** Adds a node's successors if its state is new, and says whether it is then an end. */
    private boolean expand(int node) {
        int tile = nodes.get(node + BODY);
        int agent = nodes.get(node + AGENT);
        int runs = nodes.get(node + RUNS);
        OtherPushes rest = others;
        if (seen != runs) {
            seen = runs;
            if (rest != null) {
                rest.arrange(state, runs, tile);
            }
            state.place(body, TileState.ABSENT);
            region.block(state);
        }
        if (agent != ANYWHERE) {
            region.floodBeside(state.floor().kind(body), tile, agent);
            if (!expanded.add(StateTable.mix(tile, region.least()) + runs)) {
                return false;
            }
        }
        state.place(body, tile);
        addPushes(node);
        if (rest == null || runs == rest.runs()) {
            return distances.nearest(body, tile) == 0 && (node > 0 || rest != null) && mayEnd.test(tile, region);
        }
        seen = -1;
        floods += rest.run(runs).size() / 2 + 1;
        int after = rest.play(runs, state, region, agent);
        if (after != OtherPushes.BLOCKED) {
            add(node, tile, after, 0, nodes.get(node + PUSHES), runs + 1);
        }
        return false;
    }

    private void addPushes(int node) {
        int tile = nodes.get(node + BODY);
        int kind = state.floor().kind(body);
        // The push straight ahead comes last, and so wins ties.
        for (int turn = TileLattice.AXES - 1; turn >= 0; turn--) {
            int d = (nodes.get(node + DIRECTION) + turn) % TileLattice.AXES;
            int to = lattice.next(tile, d);
            if ((state.floor().blockedByWalls(kind, tile) >> d & 1) != 0
                    || distances.nearest(body, to) == Matching.NEVER) {
                continue;
            }
            int[] stances = state.floor().stances(body, d);
            for (int i = 0; i < stances.length; i += 2) {
                int stance = lattice.offset(tile, stances[i], stances[i + 1]);
                boolean reachable = nodes.get(node + AGENT) == ANYWHERE
                        ? stance != TileLattice.OUTSIDE && (distances.graph().moves(kind, tile) >> d & 1) != 0
                        : region.contains(stance);
                if (reachable && state.canMove(stance, body, d) && state.load().size() == 1) {
                    int agent = lattice.next(stance, d);
                    add(node, to, agent, d, nodes.get(node + PUSHES) + 1, nodes.get(node + RUNS));
                }
            }
        }
    }

    private PushList pushesTo(int last) {
        Ints path = new Ints();
        for (int node = last; node > 0; node = nodes.get(node)) {
            path.add(node);
        }
        PushList pushes = new PushList();
        for (int runs = 0; !path.isEmpty(); ) {
            int node = path.removeLast();
            int direction = nodes.get(node + DIRECTION);
            if (others != null && nodes.get(node + RUNS) > runs) {
                pushes.followedBy(others.run(runs++));
            } else {
                pushes.add(
                        lattice.next(nodes.get(node + AGENT), TileLattice.opposite(direction)),
                        TileRoute.move(body, direction));
            }
        }
        return pushes;
    }
}
