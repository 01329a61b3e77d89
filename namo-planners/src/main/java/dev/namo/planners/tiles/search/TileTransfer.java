package dev.namo.planners.tiles.search;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.bounds.Matching;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.StateTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A* for the fewest pushes that take one body to a target while all the others stand still. A state is the body's tile
 * and the agent's region. Run again, it goes on to the next transfer, which leaves the agent in another region.
 *
 * <p>It can also fit the body's pushes in {@linkplain #among among} those of a plan. The others' next run of pushes is
 * then a free edge, and the number of runs that have been made is part of a state.
 */
public final class TileTransfer implements Task<Optional<PushList>> {
    /** In place of the agent's tile, for an agent that may start on any side of the body. */
    static final int ANYWHERE = -1;

    private static final int FLOODS_IN_A_STEP = 64;

    /** With its part of the tables. */
    private static final int BYTES_TO_A_NODE = 72;

    /**
     * A state, and the edge that led to it.
     *
     * @param tile the body's
     * @param direction that of the last push
     * @param pushes how many the body has had
     * @param runs how many of the others' runs have been made
     */
    private record Node(@Nullable Node parent, int tile, int agent, int direction, int pushes, int runs) {}

    private final TileState state;
    private final TileFloor floor;
    private final TileLattice lattice;
    private final TileRegion region;
    private final TargetDistances distances;
    private final int body;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final List<Node> nodes = new ArrayList<>();

    /** It holds each node's index negated, so that the newest wins among equals. */
    private final Frontier frontier = new Frontier();

    private final LongIndex expanded = new LongIndex();

    private @Nullable OtherPushes others;
    private BiPredicate<Integer, TileRegion> mayEnd = (tile, agentRegion) -> true;
    private int pushLimit = Matching.NEVER;

    /** The number of runs after which the region has seen the other bodies, or -1 if it must look at them again. */
    private int runsSeen;

    private int floods;

    /** A search that borrows a state and a region. It leaves the body where it was. */
    public TileTransfer(
            TileState state, TileRegion region, TargetDistances distances, int body, int agent, Meter meter) {
        this.state = state;
        this.floor = state.floor();
        this.lattice = floor.lattice();
        this.region = region;
        this.distances = distances;
        this.body = body;
        this.meter = meter;
        memory = meter.allowance(BYTES_TO_A_NODE);
        add(new Node(null, state.tile(body), agent, 0, 0, 0));
    }

    /**
     * Makes this a search for a whole plan, which has the others' pushes too.
     *
     * @param limit the body must get fewer pushes than this
     * @param isEnd whether the plan may end with the body on a tile and the agent in a region
     */
    public TileTransfer among(OtherPushes rest, int limit, BiPredicate<Integer, TileRegion> isEnd) {
        others = rest;
        pushLimit = limit;
        mayEnd = isEnd;
        return this;
    }

    private void add(Node node) {
        int leastPushes = node.pushes() + distances.nearest(body, node.tile());
        if (leastPushes < pushLimit) {
            frontier.push(leastPushes, -nodes.size());
            nodes.add(node);
        }
    }

    @Override
    public Task<Optional<PushList>> step() {
        int borrowedTile = state.tile(body);
        runsSeen = -1;
        floods = 0;
        Node end = null;
        while (end == null && floods < FLOODS_IN_A_STEP && !frontier.isEmpty()) {
            Node node = nodes.get(-frontier.pop());
            if (enterIfNew(node)) {
                addPushes(node);
                if (isEnd(node)) {
                    end = node;
                }
                addNextRun(node);
            }
            floods++;
        }
        state.place(body, borrowedTile);
        meter.expand(1 + floods * (Long.SIZE + lattice.words()) / (2 * Long.SIZE));
        if (end != null) {
            return Task.done(Optional.of(pushesTo(end)));
        }
        return frontier.isEmpty() || !memory.mayKeep(nodes.size()) ? Task.done(Optional.empty()) : this;
    }

    /** Sets up the state and the agent's region for a node, and says whether they have not been expanded before. */
    private boolean enterIfNew(Node node) {
        if (runsSeen != node.runs()) {
            runsSeen = node.runs();
            if (others != null) {
                others.arrange(state, node.runs(), node.tile());
            }
            state.place(body, TileState.ABSENT);
            region.block(state);
        }
        if (node.agent() != ANYWHERE) {
            region.floodBeside(floor.kind(body), node.tile(), node.agent());
            if (!expanded.add(StateTable.mix(node.tile(), region.least()) + node.runs())) {
                return false;
            }
        }
        state.place(body, node.tile());
        return true;
    }

    private boolean isEnd(Node node) {
        // Alone, a transfer has at least one push. Among others, the body may need none.
        boolean isWhole = others == null ? node.parent() != null : node.runs() == others.runs();
        return isWhole && distances.nearest(body, node.tile()) == 0 && mayEnd.test(node.tile(), region);
    }

    private void addPushes(Node node) {
        int blocked = floor.blockedByWalls(floor.kind(body), node.tile());
        // The push straight ahead comes last, and so wins ties.
        for (int turn = TileLattice.AXES - 1; turn >= 0; turn--) {
            int direction = (node.direction() + turn) % TileLattice.AXES;
            int to = lattice.next(node.tile(), direction);
            if (TileLattice.includes(blocked, direction) || distances.nearest(body, to) == Matching.NEVER) {
                continue;
            }
            int[] offsets = floor.stances(body, direction);
            for (int i = 0; i < offsets.length; i += 2) {
                int stance = lattice.offset(node.tile(), offsets[i], offsets[i + 1]);
                if (canStandAt(stance, node, direction)
                        && state.canMove(stance, body, direction)
                        && state.load().size() == 1) {
                    add(new Node(node, to, lattice.next(stance, direction), direction, node.pushes() + 1, node.runs()));
                }
            }
        }
    }

    private boolean canStandAt(int stance, Node node, int direction) {
        if (node.agent() != ANYWHERE) {
            return region.contains(stance);
        }
        int possible = distances.graph().moves(floor.kind(body), node.tile());
        return stance != TileLattice.OUTSIDE && TileLattice.includes(possible, direction);
    }

    /** Adds the edge on which the others' next run is made, if there is one and the body does not block it. */
    private void addNextRun(Node node) {
        OtherPushes rest = others;
        if (rest == null || node.runs() == rest.runs()) {
            return;
        }
        runsSeen = -1;
        floods += rest.run(node.runs()).size() / 2 + 1;
        int agent = rest.play(node.runs(), state, region, node.agent());
        if (agent != OtherPushes.BLOCKED) {
            add(new Node(node, node.tile(), agent, 0, node.pushes(), node.runs() + 1));
        }
    }

    private PushList pushesTo(Node end) {
        Deque<Node> path = new ArrayDeque<>();
        for (Node node = end; node.parent() != null; node = node.parent()) {
            path.push(node);
        }
        PushList pushes = new PushList();
        int runs = 0;
        for (Node node : path) {
            if (others != null && node.runs() > runs) {
                pushes.addAll(others.run(runs++));
            } else {
                int stance = lattice.next(node.agent(), TileLattice.opposite(node.direction()));
                pushes.add(stance, TileRoute.move(body, node.direction()));
            }
        }
        return pushes;
    }
}
