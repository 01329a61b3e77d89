package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import java.util.Optional;

/**
 * A* for the fewest pushes that take one body to a target while all the others stand still. Run again, it goes on to
 * the next way, which leaves the agent in another region.
 */
final class TileTransfer implements Task<Optional<PushList>> {
    /** In place of the agent's tile, for an agent that may start on any side of the body. */
    static final int ANYWHERE = -1;

    private static final int FLOODS_IN_A_STEP = 64;

    // A node is its parent, the body's tile, and the agent's tile before and direction of the push that led there.
    private static final int BODY = 1;
    private static final int AGENT = 2;
    private static final int DIRECTION = 3;
    private static final int PUSHES = 4;

    private final TileState state;
    private final TileLattice lattice;
    private final TileRegion region;
    private final TargetDistances distances;
    private final int body;
    private final Meter meter;
    private final Ints nodes = new Ints();
    private final Frontier frontier = new Frontier();
    private final LongIndex expanded = new LongIndex();

    /** A search that borrows a state and a region. It leaves the state as it was. */
    TileTransfer(TileState state, TileRegion region, TargetDistances distances, int body, int agent, Meter meter) {
        this.state = state;
        this.lattice = state.floor().lattice();
        this.region = region;
        this.distances = distances;
        this.body = body;
        this.meter = meter;
        add(-1, state.tile(body), agent, 0, 0);
    }

    private void add(int parent, int tile, int agent, int direction, int pushes) {
        frontier.push(pushes + distances.nearest(body, tile), -nodes.size());
        nodes.add(parent);
        nodes.add(tile);
        nodes.add(agent);
        nodes.add(direction);
        nodes.add(pushes);
    }

    @Override
    public Task<Optional<PushList>> step() {
        int first = state.tile(body);
        state.place(body, TileState.ABSENT);
        region.block(state);
        int floods = 0;
        int last = -1;
        for (; floods < FLOODS_IN_A_STEP && last < 0 && !frontier.isEmpty(); floods++) {
            int node = -frontier.pop();
            last = expand(node) && node > 0 && distances.nearest(body, nodes.get(node + BODY)) == 0 ? node : -1;
        }
        state.place(body, first);
        meter.expand(1 + floods * (Long.SIZE + lattice.words()) / (2 * Long.SIZE));
        if (last < 0) {
            return frontier.isEmpty() ? Task.done(Optional.empty()) : this;
        }
        return Task.done(Optional.of(pushesTo(last)));
    }

    /** Adds a node's pushes, if its state is new, which it says. */
    private boolean expand(int node) {
        int tile = nodes.get(node + BODY);
        int ahead = nodes.get(node + DIRECTION);
        int kind = state.floor().kind(body);
        int agent = node == 0 ? nodes.get(AGENT) : lattice.next(nodes.get(node + AGENT), ahead);
        if (agent != ANYWHERE) {
            region.floodBeside(kind, tile, agent);
            if (!expanded.add((long) tile << Integer.SIZE | region.least())) {
                return false;
            }
        }
        state.place(body, tile);
        // The push straight ahead comes last, and so wins ties.
        for (int turn = TileLattice.AXES - 1; turn >= 0; turn--) {
            int d = (ahead + turn) % TileLattice.AXES;
            if ((distances.graph().moves(kind, tile) >> d & 1) == 0
                    || distances.nearest(body, lattice.next(tile, d)) == Matching.NEVER) {
                continue;
            }
            int[] stances = state.floor().pair(TileGeometry.AGENT, kind).stances(d);
            for (int i = 0; i < stances.length; i += 2) {
                int x = lattice.x(tile) + stances[i];
                int y = lattice.y(tile) + stances[i + 1];
                if ((agent == ANYWHERE ? lattice.isInner(x, y) : region.contains(x, y))
                        && state.canMove(lattice.tile(x, y), body, d)) {
                    add(node, lattice.next(tile, d), lattice.tile(x, y), d, nodes.get(node + PUSHES) + 1);
                }
            }
        }
        return true;
    }

    private PushList pushesTo(int last) {
        Ints path = new Ints();
        for (int node = last; node > 0; node = nodes.get(node)) {
            path.add(node);
        }
        PushList pushes = new PushList();
        while (!path.isEmpty()) {
            int node = path.removeLast();
            pushes.add(nodes.get(node + AGENT), TileRoute.move(body, nodes.get(node + DIRECTION)));
        }
        return pushes;
    }
}
