package dev.namo.planners.keyhole.internal;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipGoal;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Reasons;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * ConnectFS and SelectConnect (chapter 8.2.5.3 and 8.2.6) as a best-first search. The nodes of its tree are states of
 * the world, and the edges are opened keyholes. Three kinds of work wait on one agenda:
 *
 * <ul>
 *   <li><b>Visit</b> a state: end if the robot can walk to its goal, and skip a state that has been seen.
 *   <li><b>Select</b> a state's next keyhole with the relaxed search.
 *   <li><b>Open</b> a keyhole: run its Manip-Search for a while, for one more placement.
 * </ul>
 *
 * <p>Work is put back on the agenda with a higher <i>penalty</i> each time that it is done. So a keyhole that cannot be
 * opened holds nothing up, and none is given up for good. The search is complete for LP1 problems up to the resolution,
 * and its cost is exponential in the number of keyholes at worst. The result says whether it has offered a plan.
 */
public final class ConnectFs implements Task<Boolean> {
    /** The expansions that a keyhole gets at its first turn. Each turn without a result doubles them. */
    private static final int FIRST_TURN = 1200;

    /** A penalty of this much weighs as much as one more object. */
    private static final double PENALTY_PER_OBJECT = 4;

    /** The penalty on a state's keyhole for each that was selected before it. */
    private static final double LATER_KEYHOLE_PENALTY = 0.3;

    /** On a route with the fewest objects, each counts as a detour of this many metres. */
    private static final double METRES_PER_OBJECT = 1000;

    /** Most of it is the Manip-Search that waits in a keyhole. */
    private static final int BYTES_FOR_AN_ENTRY = 20_000;

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final Attempt attempt;
    private final IntToDoubleFunction effort;
    private final Mode mode;
    private final MemoryAllowance memory;
    private final Frontier agenda = new Frontier();

    /** The work on the agenda, by its number there. What has been taken is null, so that it can be collected. */
    private final List<@Nullable Supplier<Task<?>>> entries = new ArrayList<>();

    private final LongIndex seen = new LongIndex();

    /** How many states there have been with about the same free space and the same object moved last. */
    private final Map<Long, Integer> similarStates = new HashMap<>();

    private boolean hasOffered;

    /** The order of the search. */
    public enum Mode {
        /** The states that promise the fewest objects come first. */
        FEWEST_OBJECTS(1, 1),

        /** The deepest states come first, as in the chapter. */
        DEPTH_FIRST(4, 2);

        /** What a keyhole's penalty rises by after a turn that gave a placement, and after one that gave none. */
        private final double placementPenalty;

        private final double failurePenalty;

        Mode(double placementPenalty, double failurePenalty) {
            this.placementPenalty = placementPenalty;
            this.failurePenalty = failurePenalty;
        }
    }

    /**
     * A state that has been visited.
     *
     * @param prevList where the robot could walk in it and in the states before it
     * @param avoidList the keyholes that have been selected in it
     */
    private record State(Branch branch, Visited prevList, List<Route.Crossing> avoidList, double penalty) {}

    /** A search whose routes pass the fewest objects, and of those the lightest. */
    public ConnectFs(MoveTree<FreeFloor> tree, Mode mode) {
        this(
                tree,
                mode,
                movable -> METRES_PER_OBJECT
                        + tree.floor().layout().obstacle(movable).mass());
    }

    /** A search whose routes pay some metres for entering each movable. */
    public ConnectFs(MoveTree<FreeFloor> tree, Mode mode, IntToDoubleFunction effort) {
        this.tree = tree;
        this.floor = tree.floor();
        this.attempt = tree.attempt();
        this.effort = effort;
        this.mode = mode;
        this.memory = attempt.meter().allowance(BYTES_FOR_AN_ENTRY);
        schedule(0, () -> visit(tree.root(), null, 0, 0));
    }

    @Override
    public Task<Boolean> step() {
        if (agenda.isEmpty() || !memory.mayKeep(entries.size())) {
            return Task.done(false);
        }
        Supplier<Task<?>> work = Objects.requireNonNull(entries.set(agenda.pop(), null));
        return work.get().thenAtOnce(finished -> hasOffered ? Task.done(true) : this);
    }

    private void schedule(double priority, Supplier<Task<?>> work) {
        agenda.push(priority, entries.size());
        entries.add(work);
    }

    private double priority(Branch branch, int objectsLeft, double penalty) {
        double deeperFirst = 1e-3 * branch.depth();
        return switch (mode) {
            case FEWEST_OBJECTS -> branch.moved().size() + objectsLeft + penalty / PENALTY_PER_OBJECT - deeperFirst;
            case DEPTH_FIRST -> Math.floor(penalty / PENALTY_PER_OBJECT) - deeperFirst;
        };
    }

    private Task<?> visit(Branch branch, @Nullable Visited before, int objectsLeft, double penalty) {
        attempt.meter().expand();
        if (branch.isUndrivable() || tree.cost(branch) >= attempt.bestCost()) {
            return Task.nothing();
        }
        Access access = tree.goTo(branch).reach(branch.robot());
        if (!seen.add(PoseKey.mix(tree.key(branch, tree.step() / 2), access.id()))) {
            return Task.nothing();
        }
        if (access.containsGoal()) {
            return tree.finish(branch).consume(offered -> hasOffered = offered);
        }
        int movedLast = branch.depth() == 0 ? -1 : branch.last().movable();
        int similar = similarStates.merge(PoseKey.mix(sizeAndPlaceOf(access), movedLast), 1, Integer::sum);
        Visited prevList = new Visited(access.area(), before);
        State state = new State(branch, prevList, new ArrayList<>(), penalty + PortableMath.log(similar));
        schedule(priority(branch, objectsLeft, state.penalty()), () -> selectKeyhole(state));
        return Task.nothing();
    }

    /** A key that states share when the robot's free space has about the same size and place. */
    private long sizeAndPlaceOf(Access access) {
        List<Region> regions = access.regions();
        long nodes = 0;
        for (Region region : regions) {
            nodes += region.size();
        }
        long size = PortableMath.round(4 * PortableMath.log(1.0 + nodes));
        Pose place = regions.isEmpty() ? access.robot() : floor.lattice().pose(access.id());
        return PoseKey.of(size, place.x(), place.y(), 0, 4 * tree.step(), 1);
    }

    private Task<?> selectKeyhole(State state) {
        Branch branch = state.branch();
        if (branch.isUndrivable()) {
            return Task.nothing();
        }
        tree.goTo(branch);
        return FirstKeyhole.alone(floor, branch.robot(), effort, state.avoidList(), state.prevList())
                .consume(found -> found.ifPresent(route -> scheduleFirstKeyhole(state, route)));
    }

    /** Schedules the opening of a route's first keyhole, and a little later the selection of the state's next. */
    private void scheduleFirstKeyhole(State state, Route route) {
        if (route.crossings().isEmpty()) {
            return;
        }
        double penalty =
                state.penalty() + LATER_KEYHOLE_PENALTY * state.avoidList().size();
        state.avoidList().add(route.crossings().get(0));
        Edge edge = new Edge(state, route, penalty);
        edge.scheduleTurn();
        schedule(priority(state.branch(), edge.objects, penalty + LATER_KEYHOLE_PENALTY), () -> selectKeyhole(state));
    }

    /** A keyhole in one state. */
    private final class Edge {
        private final State from;
        private final Route route;
        private final int movable;

        /** The number of objects on the whole route. */
        private final int objects;

        private @Nullable ManipSearch search;
        private double penalty;
        private int failedTurns;
        private int placements;

        Edge(State from, Route route, double penalty) {
            this.from = from;
            this.route = route;
            this.movable = route.crossings().get(0).movable();
            this.objects = route.movables().size();
            this.penalty = penalty;
        }

        void scheduleTurn() {
            schedule(priority(from.branch(), objects, penalty), this::open);
        }

        private Task<?> open() {
            if (from.branch().isUndrivable()) {
                return Task.nothing();
            }
            long expansions = ((long) FIRST_TURN * floor.lattice().layers()) << Math.min(failedTurns, 20);
            return Events.next(search(), tree, from.branch(), movable, expansions, Double.POSITIVE_INFINITY)
                    .consume(result -> {
                        result.ifPresentOrElse(this::afterPlacement, this::afterFailure);
                        if (!search().isExhausted()) {
                            scheduleTurn();
                        }
                    });
        }

        private ManipSearch search() {
            if (search == null) {
                Pose robot = from.branch().robot();
                ManipGoal goal = OpensKeyhole.of(tree.goTo(from.branch()), robot, route, 0, floor.goal());
                search = new ManipSearch(floor, movable, robot, goal, tree.step()).refining();
                attempt.meter().count("keyholes");
            }
            return search;
        }

        private void afterPlacement(ManipSearch.Result result) {
            if (placements > 0) {
                attempt.meter().count("globalBacktracks");
            }
            placements++;
            Branch next = from.branch().then(result.moves());
            double inherited = penalty;
            schedule(
                    priority(next, objects - 1, inherited), () -> visit(next, from.prevList(), objects - 1, inherited));
            penalty += mode.placementPenalty;
        }

        private void afterFailure() {
            if (placements == 0 && search().isExhausted()) {
                attempt.meter().count("localBacktracks");
                Reasons.noteFailure(tree, movable, search());
            }
            failedTurns++;
            penalty += mode.failurePenalty;
        }
    }
}
