package dev.namo.planners.fallback;

import dev.namo.api.Costs;
import dev.namo.api.MemoryAllowance;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.keyhole.internal.FirstKeyhole;
import dev.namo.planners.keyhole.internal.OpensKeyhole;
import dev.namo.planners.manipulation.ChainPushes;
import dev.namo.planners.manipulation.ManipGoal;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Reasons;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fallback's edges that follow routes through the movables, ranked by the objective. In each state the relaxed
 * search names one keyhole after another. An edge opens the keyhole, or widens it as far as its object will go, or
 * shoves a chain through it. An entry's rank rises as it uses effort, so a keyhole that cannot be opened holds nothing
 * up, and none is given up for good.
 */
final class KeyholeEdges implements OpenList {
    /** The expansions that a keyhole gets at its first turn. Each later turn is twice as long. */
    private static final int FIRST_TURN = 150;

    // Ranks count typical moves. An entry's rank rises by one for each turn that it has had, and by these for each
    // keyhole that was named before it in its state, and for a move that did not open its keyhole.
    private static final double LATER_KEYHOLE = 0.3;
    private static final double NOT_OPENED = 0.7;

    /** The weight of the rest of a route against what has been paid, as in weighted A*. */
    private static final double HEURISTIC_WEIGHT = 1.5;

    /** Most of it is the Manip-Search that waits in a keyhole. */
    private static final int BYTES_FOR_AN_ENTRY = 10_000;

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final Costs costs;
    private final Stretch stretch;
    private final Progress.Follower progress;
    private final MemoryAllowance memory;
    private final double typicalMove;
    private final Frontier open = new Frontier();
    private final List<Task<Result>> entries = new ArrayList<>();
    private final LongIndex closed = new LongIndex();
    private final Map<Long, Integer> repeats = new HashMap<>();

    /**
     * A state that has been entered.
     *
     * @param cost a bound from below on what it has cost to get there
     * @param penalty what is added to its rank for the turns and the misses on the path to it
     * @param named the first keyholes of the routes that have been found from it
     */
    private record State(Branch branch, double cost, double penalty, List<Route.Crossing> named) {}

    KeyholeEdges(MoveTree<FreeFloor> tree, Stretch stretch, Progress.Follower progress) {
        this.stretch = stretch;
        this.tree = tree;
        this.floor = tree.floor();
        this.costs = floor.problem().costs();
        this.progress = progress;
        this.memory = floor.meter().allowance(BYTES_FOR_AN_ENTRY);
        double[] moves = IntStream.range(0, floor.layout().size())
                .mapToDouble(this::shortMove)
                .filter(Double::isFinite)
                .toArray();
        this.typicalMove = moves.length == 0 ? 1 : Arrays.stream(moves).reduce(0, Double::sum) / moves.length;
        add(0, () -> enter(stretch.start(), 0));
    }

    /** What it costs to move a movable by the robot's width. */
    private double shortMove(int movable) {
        Obstacle obstacle = floor.layout().obstacle(movable);
        Pose from = obstacle.pose();
        double width = floor.widthOfRobot();
        double work = costs.move(obstacle, from, Pose.of(from.x() + width, from.y(), from.heading()));
        return costs.object(obstacle)
                + costs.hold(obstacle)
                + costs.unit() * width
                + (Double.isFinite(work) ? work : 0);
    }

    @Override
    public double share(long spent) {
        return 1;
    }

    @Override
    public boolean isExhausted() {
        return open.isEmpty() || !memory.mayKeep(entries.size());
    }

    @Override
    public Task<Result> expandNext() {
        progress.news().ifPresent(state -> add(Double.NEGATIVE_INFINITY, () -> enter(state, 0)));
        int index = open.pop();
        Task<Result> entry = entries.get(index);
        // Lets the entry's search be collected once it has ended.
        entries.set(index, Result.none());
        return entry;
    }

    private void add(double rank, Task<Result> entry) {
        open.push(rank, entries.size());
        entries.add(entry);
    }

    /** The moves count beside their cost, or an object that has been moved once would be moved for ever for free. */
    private double rank(Branch branch, double cost, double rest, double penalty) {
        return (cost / typicalMove + branch.depth()) / 2 + HEURISTIC_WEIGHT * rest / typicalMove + penalty;
    }

    private double costOf(Branch branch) {
        double toGoal = GoalSamples.distance(floor.problem(), branch.robot().position());
        return tree.costWithStraightWalks(branch) - costs.metre() * toGoal;
    }

    private Task<Result> enter(Branch branch, double penalty) {
        floor.meter().expand();
        if (!stretch.isPromising(branch)) {
            return Result.none();
        }
        return tree.goTo(branch).reach(branch.robot()).flood().thenAtOnce(access -> enter(branch, penalty, access));
    }

    private Task<Result> enter(Branch branch, double penalty, Access access) {
        if (!closed.add(PoseKey.mix(tree.key(branch, tree.step() / 2), access.id()))) {
            return Result.none();
        }
        floor.meter().count("branches");
        if (stretch.destination().isReachedBy(access)) {
            return stretch.finish(branch);
        }
        return progress.note(branch, access)
                .thenAtOnce(noted -> nameKeyhole(new State(branch, costOf(branch), penalty, new ArrayList<>())));
    }

    /** Finds the cheapest route whose first keyhole has not been named in a state, and queues that and the next. */
    private Task<Result> nameKeyhole(State state) {
        Branch branch = state.branch();
        if (!stretch.isPromising(branch)) {
            return Result.none();
        }
        IntToDoubleFunction metres =
                movable -> stretch.isFixed(movable) ? Double.POSITIVE_INFINITY : shortMove(movable) / costs.unit();
        return FirstKeyhole.crowded(tree.goTo(branch), branch.robot(), stretch.destination(), metres, state.named())
                .map(found -> {
                    found.filter(route -> !route.crossings().isEmpty()).ifPresent(route -> queue(state, route));
                    return Result.NO_PLAN;
                });
    }

    private void queue(State state, Route route) {
        Route.Crossing first = route.crossings().get(0);
        // Many states differ only in where an object was left, and face the same keyhole with as much still to do.
        int alike = repeats.merge(PoseKey.mix(first.movable(), route.movables().size()), 1, Integer::sum);
        double penalty = state.penalty()
                + PortableMath.log(alike)
                + LATER_KEYHOLE * state.named().size();
        state.named().add(first);
        Keyhole keyhole = new Keyhole(state, route, penalty);
        add(keyhole.rank(), keyhole);
        add(keyhole.rank() + LATER_KEYHOLE, () -> nameKeyhole(state));
    }

    /** The first keyhole of a route from a state. Each turn searches on for a motion that opens it. */
    private final class Keyhole implements Task<Result> {
        private final State from;
        private final Route route;
        private final int movable;
        private @Nullable ManipSearch search;
        private double penalty;
        private int failures;
        private boolean opened;

        Keyhole(State from, Route route, double penalty) {
            this.from = from;
            this.route = route;
            this.movable = route.crossings().get(0).movable();
            this.penalty = penalty;
        }

        double rank() {
            return KeyholeEdges.this.rank(from.branch(), from.cost(), route.cost() * costs.unit(), penalty);
        }

        @Override
        public Task<Result> step() {
            Branch branch = from.branch();
            if (!stretch.isPromising(branch)) {
                return Result.none();
            }
            if (search == null) {
                search = begin();
            }
            ManipSearch running = search;
            long expansions = ((long) FIRST_TURN * floor.lattice().layers()) << Math.min(failures, 20);
            return Events.next(running, tree, branch, movable, expansions, Double.POSITIVE_INFINITY)
                    .map(result -> {
                        if (result.isPresent()) {
                            opened = true;
                            addSuccessor(result.get().moves(), penalty);
                        } else {
                            noteFailure(running);
                        }
                        penalty++;
                        if (!running.isExhausted()) {
                            add(rank(), this);
                        }
                        return Result.NO_PLAN;
                    });
        }

        private ManipSearch begin() {
            Pose robot = from.branch().robot();
            tree.goTo(from.branch());
            floor.meter().count("keyholes");
            if (floor.problem().robot().chain().orElse(1) > 1) {
                for (List<Manipulation> push : ChainPushes.of(floor, movable, robot, tree.step())) {
                    addSuccessor(push, penalty + NOT_OPENED);
                }
            }
            ManipGoal goal = OpensKeyhole.of(floor, robot, route, 0, stretch.destination());
            return new ManipSearch(floor, movable, robot, stretch.restrict(goal, movable), tree.step());
        }

        /** The motions that came nearest to opening it may still make room for another object's. */
        private void noteFailure(ManipSearch running) {
            failures++;
            if (opened) {
                return;
            }
            running.nearestMiss().ifPresent(miss -> addSuccessor(miss.moves(), penalty + NOT_OPENED));
            if (running.isExhausted()) {
                Reasons.noteFailure(tree, movable, running);
            }
        }

        private void addSuccessor(List<Manipulation> moves, double itsPenalty) {
            Branch next = from.branch().then(moves);
            double rest = route.cost() * costs.unit() - shortMove(movable);
            add(KeyholeEdges.this.rank(next, costOf(next), rest, itsPenalty), () -> enter(next, itsPenalty));
        }
    }
}
