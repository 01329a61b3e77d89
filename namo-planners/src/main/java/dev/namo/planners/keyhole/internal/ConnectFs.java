package dev.namo.planners.keyhole.internal;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.RelaxedSearch;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipGoal;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Reasons;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The tree whose nodes are states and whose edges are opened keyholes (ConnectFS and SelectConnect; chapter 8.2.5.3 and
 * 8.2.6), searched best first. In each state the relaxed search names one keyhole after another, and each keyhole's
 * Manip-Search gives one placement after another. All of them wait on one agenda, and each sinks as it uses effort or
 * repeats what has been seen. So a keyhole that cannot be opened holds nothing up, and none is given up for good.
 */
public final class ConnectFs implements Task<Boolean> {
    /** The expansions that a keyhole gets at its first turn. Each later turn is twice as long. */
    private static final int FIRST_TURN = 1200;

    /**
     * How far an entry sinks, in objects, for each further turn, placement and keyhole, and each state like its own.
     */
    private static final double TURN = 1;

    private static final double PLACEMENT = 1;
    private static final double KEYHOLE = 0.3;
    private static final double REPEAT = 1;

    /** On a route with the fewest objects, each counts as a detour of this many metres. */
    private static final double OBJECT = 1000;

    /** Most of it is the Manip-Search that waits in a keyhole. */
    private static final int BYTES_FOR_AN_ENTRY = 20_000;

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final Attempt attempt;
    private final IntToDoubleFunction effort;
    private final Mode mode;
    private final MemoryAllowance memory;
    private final Frontier agenda = new Frontier();
    private final List<Task<Boolean>> entries = new ArrayList<>();
    private final LongIndex seen = new LongIndex();
    private final Map<Long, Integer> repeats = new HashMap<>();

    /** What is searched. */
    public enum Mode {
        /** One object to a keyhole, with the fewest objects first. */
        FEWEST_OBJECTS,
        /** One object to a keyhole, depth first. */
        DEPTH_FIRST
    }

    /** A state, the keyholes that have been named in it, and how far it has sunk. */
    private record State(Branch branch, Visited prevList, List<Route.Crossing> avoidList, double sunk) {}

    /** A search for the fewest objects. */
    public ConnectFs(MoveTree<FreeFloor> tree, Mode mode) {
        this(
                tree,
                mode,
                movable -> OBJECT + tree.floor().layout().obstacle(movable).mass());
    }

    /** A search whose routes pay some metres for entering each movable. It says whether it has offered a plan. */
    public ConnectFs(MoveTree<FreeFloor> tree, Mode mode, IntToDoubleFunction effort) {
        this.tree = tree;
        this.floor = tree.floor();
        this.attempt = tree.attempt();
        this.effort = effort;
        this.mode = mode;
        this.memory = attempt.meter().allowance(BYTES_FOR_AN_ENTRY);
        add(0, () -> enter(tree.root(), null, 0, 0));
    }

    @Override
    public Task<Boolean> step() {
        if (agenda.isEmpty() || !memory.mayKeep(entries.size())) {
            return Task.done(false);
        }
        return entries.set(agenda.pop(), this).then(solved -> solved ? Task.done(true) : this);
    }

    private void add(double rank, Task<Boolean> entry) {
        agenda.push(rank, entries.size());
        entries.add(entry);
    }

    private double rank(Branch branch, int objectsLeft, double sunk) {
        return switch (mode) {
            case FEWEST_OBJECTS -> branch.moved().size() + objectsLeft + sunk / 4 - 1e-3 * branch.depth();
            case DEPTH_FIRST -> Math.floor(sunk / 4) - 1e-3 * branch.depth();
        };
    }

    private Task<Boolean> enter(Branch branch, @Nullable Visited before, int objectsLeft, double sunk) {
        attempt.meter().expand();
        if (branch.isUndrivable() || tree.cost(branch) >= attempt.bestCost()) {
            return Task.done(false);
        }
        Access access = tree.goTo(branch).reach(branch.robot());
        if (!seen.add(PoseKey.mix(tree.key(branch, tree.step() / 2), access.id()))) {
            return Task.done(false);
        }
        if (access.containsGoal()) {
            return tree.finish(branch);
        }
        int repeated = repeats.merge(
                        PoseKey.mix(
                                extent(access),
                                branch.depth() == 0 ? -1 : branch.last().movable()),
                        1,
                        Integer::sum)
                - 1;
        State state = new State(
                branch,
                new Visited(access.area(), before),
                new ArrayList<>(),
                sunk + REPEAT * PortableMath.log(1 + repeated));
        add(rank(branch, objectsLeft, state.sunk()), () -> select(state));
        return Task.done(false);
    }

    /** A number that states share when the robot's space has about the same size and place. */
    private long extent(Access access) {
        long nodes = 0;
        for (Region region : access.regions()) {
            nodes += region.size();
        }
        Pose first =
                access.regions().isEmpty() ? access.robot() : floor.lattice().pose(access.id());
        return PoseKey.of(
                PortableMath.round(4 * PortableMath.log(1.0 + nodes)), first.x(), first.y(), 0, 4 * tree.step(), 1);
    }

    private Task<Boolean> select(State state) {
        Branch branch = state.branch();
        if (branch.isUndrivable()) {
            return Task.done(false);
        }
        tree.goTo(branch);
        RelaxedSearch search = FirstKeyhole.alone(floor, branch.robot(), effort, state.avoidList(), state.prevList());
        return search.map(found -> {
            Route route = found.filter(it -> !it.crossings().isEmpty()).orElse(null);
            if (route != null) {
                double sunk = state.sunk() + KEYHOLE * state.avoidList().size();
                state.avoidList().add(route.crossings().get(0));
                Edge edge = new Edge(state, route, sunk);
                add(rank(branch, edge.objects, sunk), edge);
                add(rank(branch, edge.objects, sunk + KEYHOLE), () -> select(state));
            }
            return false;
        });
    }

    /** A keyhole in one state. */
    private final class Edge implements Task<Boolean> {
        private final State from;
        private final Route route;
        private final int movable;
        private final int objects;
        private @Nullable ManipSearch search;
        private double sunk;
        private int turns;
        private int placements;

        Edge(State from, Route route, double sunk) {
            this.from = from;
            this.route = route;
            this.movable = route.crossings().get(0).movable();
            this.objects = route.movables().size();
            this.sunk = sunk;
        }

        @Override
        public Task<Boolean> step() {
            Branch branch = from.branch();
            if (branch.isUndrivable()) {
                return Task.done(false);
            }
            if (search == null) {
                ManipGoal goal = OpensKeyhole.of(tree.goTo(branch), branch.robot(), route, 0, floor.goal());
                search = new ManipSearch(floor, movable, branch.robot(), goal, tree.step()).refining();
                attempt.meter().count("keyholes");
            }
            ManipSearch running = search;
            long expansions = ((long) FIRST_TURN * floor.lattice().layers()) << Math.min(turns, 20);
            return Events.next(running, tree, branch, movable, expansions, Double.POSITIVE_INFINITY)
                    .map(result -> {
                        result.ifPresentOrElse(this::opened, () -> failed(running));
                        if (!running.isExhausted()) {
                            add(rank(branch, objects, sunk), this);
                        }
                        return false;
                    });
        }

        private void opened(ManipSearch.Result result) {
            if (placements++ > 0) {
                attempt.meter().count("globalBacktracks");
            }
            lead(result.moves(), objects - 1, sunk);
            sunk += mode == Mode.DEPTH_FIRST ? 4 : PLACEMENT;
        }

        private void failed(ManipSearch running) {
            if (placements == 0 && running.isExhausted()) {
                attempt.meter().count("localBacktracks");
                Reasons.noteFailure(tree, movable, running);
            }
            turns++;
            sunk += mode == Mode.DEPTH_FIRST ? 2 : TURN;
        }

        private void lead(List<Manipulation> moves, int objectsLeft, double after) {
            Branch next = from.branch().then(moves);
            add(rank(next, objectsLeft, after), () -> enter(next, from.prevList(), objectsLeft, after));
        }
    }
}
