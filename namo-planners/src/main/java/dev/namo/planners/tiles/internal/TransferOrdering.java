package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * Looks for an order in which each body can go to its target in one go, which solves the problems that Ben-Shahar and
 * Rivlin (1998) call linear. It is a depth-first search over which body goes next, and from which side it arrives.
 *
 * <p>Three things must hold of the bodies that are left, and each is easy to test alone. The agent can still get to
 * them. They have an order in which no target shuts another out, which is also the order in which they are tried. And
 * they have one in which no start does; that is asked only on the way back from a dead end, to see how far back it is.
 */
final class TransferOrdering {
    private final TileProblem problem;
    private final TileFloor floor;
    private final TargetDistances distances;
    private final Meter meter;
    private final TileState state;
    private final TileRegion region;

    /** The state in which the tests are made. */
    private final TileState relaxed;

    private final int[] starts;
    private final int[] ends;
    private final LongIndex visited = new LongIndex();
    private final Deque<Choice> choices = new ArrayDeque<>();

    /** The bodies that are left, in order, and the transfers that are yet to be tried as the next. */
    private static final class Choice {
        private final int[] order;
        private final int agent;
        private final long placed;
        private final Deque<TileTransfer> arrivedOnce = new ArrayDeque<>();
        private int next;
        private boolean startsTested;
        private PushList pushes = new PushList();

        Choice(int[] order, int agent, long placed) {
            this.order = order;
            this.agent = agent;
            this.placed = placed;
        }
    }

    TransferOrdering(TileProblem problem, TargetDistances distances, Meter meter) {
        this.problem = problem;
        this.floor = problem.floor().with(problem.floor().rules().withChain(1));
        this.distances = distances;
        this.meter = meter;
        state = new TileState(floor);
        relaxed = new TileState(floor);
        region = new TileRegion(floor);
        starts = new int[floor.bodies()];
        ends = new int[floor.bodies()];
    }

    /** The task of searching. It finds nothing for bodies that share their targets. */
    Task<Optional<PushList>> task() {
        if (!region.prepare()) {
            return this::task;
        }
        Ints bodies = new Ints();
        for (TargetGroup group : problem.targets()) {
            int body = group.bodies()[0];
            if (group.bodies().length > 1) {
                return Task.done(Optional.empty());
            }
            if (distances.nearest(body, floor.start(body)) > 0) {
                bodies.add(body);
                starts[body] = floor.start(body);
                ends[body] = group.tiles()[0][0][0];
            }
        }
        return descend(new Choice(nearestFirst(bodies.toArray()), floor.start(), 0), bodies.size());
    }

    /** Sorts bodies so that each starts near where the one before it ends, which keeps the walks short. */
    private int[] nearestFirst(int[] bodies) {
        for (int i = 0; i < bodies.length; i++) {
            int from = i == 0 ? floor.start() : ends[bodies[i - 1]];
            for (int k = i + 1; k < bodies.length; k++) {
                int body = bodies[k];
                if (floor.lattice().distance(from, starts[body])
                        < floor.lattice().distance(from, starts[bodies[i]])) {
                    bodies[k] = bodies[i];
                    bodies[i] = body;
                }
            }
        }
        return bodies;
    }

    /** Goes on to a choice, if the first of its bodies can be put in an order. The others are in one already. */
    private Task<Optional<PushList>> descend(Choice choice, int unordered) {
        if (choice.order.length == 0 && isGoalInReach(choice.agent)) {
            PushList all = new PushList();
            choices.descendingIterator().forEachRemaining(made -> all.followedBy(made.pushes));
            return Task.done(Optional.of(all));
        }
        return peel(choice.order, unordered, ends).then(ordered -> {
            if (ordered) {
                choices.push(choice);
            }
            return next();
        });
    }

    private boolean isGoalInReach(int agent) {
        region.flood(state, agent);
        return problem.isGoalIn(region);
    }

    private Task<Optional<PushList>> next() {
        Choice choice = choices.peek();
        if (choice == null) {
            return Task.done(Optional.empty());
        }
        for (int body : choice.order) {
            state.place(body, starts[body]);
        }
        TileTransfer transfer = choice.next < choice.order.length
                ? new TileTransfer(state, region, distances, choice.order[choice.next++], choice.agent, meter)
                : choice.arrivedOnce.poll();
        if (transfer == null) {
            return this::backtrack;
        }
        return transfer.then(pushes -> {
            if (pushes.isEmpty()) {
                return next();
            }
            choice.arrivedOnce.add(transfer);
            return place(choice, pushes.get());
        });
    }

    private Task<Optional<PushList>> backtrack() {
        choices.pop();
        Choice choice = choices.peek();
        if (choice == null || choice.startsTested) {
            return next();
        }
        choice.startsTested = true;
        int[] reversed = new int[choice.order.length];
        for (int i = 0; i < reversed.length; i++) {
            reversed[i] = choice.order[reversed.length - 1 - i];
        }
        return peel(reversed, reversed.length, starts).then(ordered -> ordered ? next() : backtrack());
    }

    private Task<Optional<PushList>> place(Choice choice, PushList pushes) {
        int body = pushes.held(0);
        int tile = starts[body];
        for (int i = 0; i < pushes.size(); i++) {
            tile = floor.lattice().next(tile, pushes.direction(i));
        }
        int agent = floor.lattice().next(pushes.tile(pushes.size() - 1), pushes.direction(pushes.size() - 1));
        state.place(body, tile);
        int[] rest = new int[choice.order.length - 1];
        int passed = 0;
        for (; choice.order[passed] != body; passed++) {
            rest[passed] = choice.order[passed];
        }
        System.arraycopy(choice.order, passed + 1, rest, passed, rest.length - passed);
        long placed = choice.placed + StateTable.mix(body, tile);
        region.flood(state, agent);
        meter.expand(2);
        if (!visited.add(placed + region.least()) || !reachesAll(rest, agent)) {
            return next();
        }
        choice.pushes = pushes;
        return descend(new Choice(rest, agent, placed), passed);
    }

    /** Whether the agent can get to where each of some bodies starts, and to its goal, with those off the floor. */
    private boolean reachesAll(int[] bodies, int agent) {
        relax(bodies, 0, starts);
        region.flood(relaxed, agent);
        boolean all = problem.isGoalIn(region);
        for (int i = 0; all && i < bodies.length; i++) {
            all = false;
            for (int d = 0; d < TileLattice.AXES && !all; d++) {
                int[] stances =
                        floor.pair(TileGeometry.AGENT, floor.kind(bodies[i])).stances(d);
                for (int k = 0; k < stances.length; k += 2) {
                    all |= region.contains(
                            floor.lattice().x(starts[bodies[i]]) + stances[k],
                            floor.lattice().y(starts[bodies[i]]) + stances[k + 1]);
                }
            }
        }
        return all;
    }

    /** Copies the state, but with the first of some bodies on given tiles, and the others of them off the floor. */
    private void relax(int[] bodies, int count, int[] tiles) {
        for (int body = 0; body < floor.bodies(); body++) {
            relaxed.place(body, state.tile(body));
        }
        for (int i = 0; i < bodies.length; i++) {
            relaxed.place(bodies[i], i < count ? tiles[bodies[i]] : TileState.ABSENT);
        }
    }

    /**
     * Sorts the first of some bodies so that each can make its transfer with those before it on given tiles, and says
     * whether there is such an order. Taking a body off the floor never hinders another, so any that can go last may.
     */
    private Task<Boolean> peel(int[] bodies, int count, int[] tiles) {
        relax(bodies, count, tiles);
        return peel(bodies, count, tiles, 0);
    }

    private Task<Boolean> peel(int[] bodies, int count, int[] tiles, int failures) {
        if (failures == count) {
            return Task.done(count == 0);
        }
        int body = bodies[count - 1];
        relaxed.place(body, starts[body]);
        return new TileTransfer(relaxed, region, distances, body, TileTransfer.ANYWHERE, meter).then(pushes -> {
            relaxed.place(body, pushes.isPresent() ? TileState.ABSENT : tiles[body]);
            if (pushes.isPresent()) {
                return peel(bodies, count - 1, tiles, 0);
            }
            System.arraycopy(bodies, 0, bodies, 1, count - 1);
            bodies[0] = body;
            return peel(bodies, count, tiles, failures + 1);
        });
    }
}
