package dev.namo.planners.rearrange.internal;

import dev.namo.api.Goal;
import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Reach;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.Grasp;
import dev.namo.planners.manipulation.PlacementRules;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.tiles.internal.TileStage;
import dev.namo.planners.tiles.translation.WholeTileFloor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What one stage searches in: a floor that it arranges as it likes, with the motions of one resolution. One thread uses
 * it.
 */
public final class Workspace {
    /** Lengths that differ by less, in metres, are the same but for rounding. */
    static final double SAME = 1e-6;

    /** The least turn that tells two poses apart, where an object's size does not ask for less. */
    private static final double ANGLE_BIN = Math.PI / 24;

    private static final int BYTES_TO_AN_ALIGNMENT = 400;

    private final Problem given;
    private final MotionResolution resolution;
    private final Targets targets;
    private final Widening widening;
    private final Floor floor;
    private final MoveTree<?> tree;
    private final @Nullable ToDoubleBiFunction<Integer, Pose> movesOnTiles;
    private final MemoryAllowance memory;
    private final Map<AlignmentKey, Alignment> alignments = new HashMap<>();
    private final Map<Integer, PlacementRules> rules = new HashMap<>();
    private boolean exhaustive;
    private @Nullable String failure;

    private record AlignmentKey(int object, double heading, Goal target) {}

    private Workspace(
            MoveTree<?> tree,
            @Nullable ToDoubleBiFunction<Integer, Pose> movesOnTiles,
            Problem problem,
            MotionResolution resolution,
            Targets targets,
            Widening widening,
            Meter meter) {
        this.memory = meter.allowance(BYTES_TO_AN_ALIGNMENT);
        this.tree = tree;
        this.movesOnTiles = movesOnTiles;
        this.given = problem;
        this.resolution = resolution;
        this.targets = targets;
        this.widening = widening;
        this.exhaustive = resolution.isOnTiles();
        this.floor = movesOnTiles != null
                ? WholeTileFloor.of(problem, meter)
                : new FreeFloor(
                        problem.toBuilder()
                                .actions(new RestrictedActions(problem.actions(), resolution, meter))
                                .build(),
                        resolution.level().grid(),
                        resolution.level().standIn(),
                        0,
                        meter);
    }

    /**
     * Prepares a workspace whose plans go to an attempt.
     *
     * @param problem the attempt's, perhaps with another objective or chain for the search
     */
    public static Task<Workspace> of(Attempt attempt, Problem problem, MotionResolution resolution, Targets targets) {
        Meter meter = attempt.meter();
        if (!resolution.isOnTiles() || !suitsTheTileFloor(problem) || !TileStage.serves(problem, meter)) {
            if (problem.robot().step().isPresent()) {
                throw new UnsupportedProblemException("the robot cannot get from its start onto a tile, or there are"
                        + " too many targets for so many tiles");
            }
            MoveTree<?> tree = resolution.level().tree(attempt, resolution.effort());
            return Task.done(new Workspace(tree, null, problem, resolution, targets, new Widening(), meter));
        }
        return onTiles(attempt, problem, targets);
    }

    /** The same on the floor of whole tiles, which must serve the problem. */
    static Task<Workspace> onTiles(Attempt attempt, Problem problem, Targets targets) {
        Meter meter = attempt.meter();
        MotionResolution resolution = MotionResolution.of(problem).get(0);
        WholeTileFloor tiles = WholeTileFloor.of(attempt.problem(), meter);
        MoveTree<?> tree = new MoveTree<>(attempt, tiles, resolution.step());
        return tiles.movesToTargets()
                .map(moves -> new Workspace(tree, moves, problem, resolution, targets, new Widening(), meter));
    }

    /** That floor has no push that gains an object between two tiles, and not the costs of a user's action space. */
    private static boolean suitsTheTileFloor(Problem problem) {
        return problem.robot().step().isPresent()
                || (problem.robot().chain().orElse(1) == 1 && problem.actions().isContinuous());
    }

    /** Another, for searches that offer no plan and may run on another thread. */
    Workspace fork(Meter meter) {
        Workspace fork = new Workspace(tree, movesOnTiles, given, resolution, targets, widening.fork(), meter);
        fork.exhaustive = exhaustive;
        return fork;
    }

    /** Makes every search for a path run to its end. */
    Workspace exhaustive() {
        exhaustive = true;
        return this;
    }

    /** The expansions that a search for a path may take now, if it gets some in the first round. */
    long allowance(long first) {
        return exhaustive ? Long.MAX_VALUE : widening.allow(first);
    }

    /** Whether searches may take short cuts that a later round makes good. */
    boolean isFirstRound() {
        return !exhaustive && widening.round() == 0;
    }

    Problem problem() {
        return floor.problem();
    }

    Meter meter() {
        return floor.meter();
    }

    /** How finely it looks. */
    public MotionResolution resolution() {
        return resolution;
    }

    double step() {
        return resolution.step();
    }

    boolean isOnTiles() {
        return resolution.isOnTiles();
    }

    /** On the floor of whole tiles, the moves that an object needs from a pose to a target with no other in its way. */
    @Nullable
    ToDoubleBiFunction<Integer, Pose> movesOnTiles() {
        return movesOnTiles;
    }

    boolean isImmovable(int object) {
        return floor.layout().isImmovable(object);
    }

    Targets targets() {
        return targets;
    }

    Widening widening() {
        return widening;
    }

    /**
     * The tree in which the walks of a plan are searched. It has a floor of its own, with all the problem's actions.
     */
    MoveTree<?> tree() {
        return tree;
    }

    /** The floor, as it was last arranged. */
    Floor floor() {
        return floor;
    }

    int size() {
        return floor.layout().size();
    }

    Obstacle obstacle(int object) {
        return floor.layout().obstacle(object);
    }

    JointState start() {
        return new JointState(Configuration.of(given.world()), tree.root());
    }

    /** Puts the objects where a configuration has them. Those that are immovable never leave the floor. */
    Floor arrange(Configuration configuration) {
        Layout layout = floor.layout();
        for (int object = 0; object < size(); object++) {
            if (!configuration.has(object)) {
                if (!layout.isLifted(object) && !layout.isImmovable(object)) {
                    floor.lift(object);
                }
            } else if (layout.isLifted(object) || !layout.pose(object).equals(configuration.pose(object))) {
                floor.place(object, configuration.pose(object));
            }
        }
        return floor;
    }

    Reach reach(JointState state) {
        return arrange(state.configuration()).reach(state.robot());
    }

    /** Whether the robot can walk to a hold of an object at a pose. */
    boolean hasHoldIn(Reach reach, int object, Pose pose) {
        return Grasp.of(floor, object, pose, step()).stream().anyMatch(grasp -> reach.contains(grasp.robotAt(pose)));
    }

    boolean isPending(Configuration configuration, int object) {
        return configuration.has(object) && targets.isPending(object, configuration.pose(object));
    }

    /** The objects that have still to go to a target. */
    List<Integer> pending(Configuration configuration) {
        return configuration
                .objects()
                .filter(object -> isPending(configuration, object))
                .boxed()
                .toList();
    }

    /** What leaving an object at a pose costs, which is infinite where it is forbidden. */
    double placementCost(int object, Pose pose) {
        return rules.computeIfAbsent(object, any -> new PlacementRules(floor, object, given.start()))
                .cost(pose);
    }

    /** How an object with the heading of a pose can come in line with a target. */
    Alignment alignment(int object, Pose pose, Goal target) {
        // An object that turns has ever more headings.
        if (!memory.mayKeep(alignments.size())) {
            alignments.clear();
        }
        return alignments.computeIfAbsent(
                new AlignmentKey(object, pose.heading(), target),
                any -> new Alignment(Grasp.of(floor, object, pose, step()), target));
    }

    /** A hash of the bins that the objects are in, and of the robot's component. */
    long key(JointState state) {
        return PoseKey.mix(key(state.configuration()), reach(state).id());
    }

    long key(Configuration configuration) {
        long key = 0;
        for (int object : configuration.objects().toArray()) {
            Pose pose = configuration.pose(object);
            long kind = object;
            for (Goal target : targets.of(object)) {
                kind = PoseKey.mix(kind, alignment(object, pose, target).of(pose.x(), pose.y(), pose.heading()));
            }
            double arm =
                    floor.layout().body(object).extent() + problem().robot().radius();
            key = PoseKey.of(PoseKey.mix(key, kind), pose, step() / 2, Math.min(ANGLE_BIN, step() / 2 / arm));
        }
        return key;
    }

    /** Whether each target has an object of its own on it, and the robot can walk to its goal. */
    boolean isSolved(JointState state) {
        Configuration at = state.configuration();
        ToDoubleBiFunction<Integer, Integer> misses =
                (object, target) -> targets.of(object).get(target).isMetBy(at.pose(object), given.tolerance()) ? 0 : 1;
        return pending(at).isEmpty()
                && targets.leastSum(meter(), misses) == 0
                && reach(state).containsGoal();
    }

    /** Notes why the search fails at this resolution, and gives that result. */
    Task<Boolean> fail(String why) {
        failure = why;
        return Task.done(false);
    }

    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** An object as a message names it. */
    String name(int object) {
        return '"' + obstacle(object).id() + '"';
    }
}
