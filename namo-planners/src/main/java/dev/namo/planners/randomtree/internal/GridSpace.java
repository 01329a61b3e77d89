package dev.namo.planners.randomtree.internal;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.SplitMix;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.grid.Area;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.Grasp;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.manipulation.PlacementRules;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The tree's states on the grid, for any shapes and any action space. A move takes a random hold and repeats a random
 * motion, perhaps then another. The hold decides which component the robot is in if the move splits its own, and a
 * regrasp is one more move.
 */
public final class GridSpace implements StateSpace<Branch> {
    private static final int HOLDS_FOR_EACH_MOVE = 6;

    /** A move's motions have the tree's step, or one that is halved up to this often. Clutter needs short ones. */
    private static final int MOST_HALVINGS = 2;

    /** A run repeats one motion up to this many times, or twice or four times as many. */
    private static final int LONGEST_RUN = 6;

    /** A move has at most this many runs. Once it has got anywhere, each further one is made one time in as many. */
    private static final int MOST_RUNS = 3;

    /** A directed move takes hold within this many robot radii of its place. */
    private static final double RANGE = 2.5;

    /** A hold in a tight spot is taken once in this many times that it is drawn. */
    private static final int TIGHT_SPOTS = 8;

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final Area seen = new Area();
    private final LongIndex directed = new LongIndex();

    /**
     * By a movable's index and the halvings of the step. Holds are in the object's frame, so they outlast its moves.
     */
    private final Map<Integer, List<Grasp>> grasps = new HashMap<>();

    private record Choice(int movable, Grasp grasp, Pose stance) {}

    /** The states of a tree. */
    public GridSpace(MoveTree<FreeFloor> tree) {
        this.tree = tree;
        this.floor = tree.floor();
    }

    private Access visit(Branch state) {
        return tree.goTo(state).reach(state.robot());
    }

    @Override
    public Branch root() {
        return tree.root();
    }

    @Override
    public Task<Branch> move(Branch from, SplitMix random) {
        Access access = visit(from);
        return access.movablesBeside()
                .thenAtOnce(manipulable -> Task.done(moveOneOf(manipulable, from, access, random)));
    }

    private Branch moveOneOf(List<Integer> manipulable, Branch from, Access access, SplitMix random) {
        List<Choice> choices = new ArrayList<>();
        if (!manipulable.isEmpty()) {
            int movable = manipulable.get(random.nextInt(manipulable.size()));
            addChoices(movable, random.nextInt(MOST_HALVINGS + 1), choices);
        }
        int tries = Math.min(2 * HOLDS_FOR_EACH_MOVE, choices.size());
        for (int tried = 0; tried < tries; tried++) {
            Branch next = tryHold(from, access, choices.remove(random.nextInt(choices.size())), random);
            if (next != null) {
                return next;
            }
        }
        return from;
    }

    @Override
    public List<Branch> movesNear(Branch from, Point place, int count, SplitMix random) {
        Access access = visit(from);
        List<Choice> choices = choicesNear(place, random);
        if (choices.isEmpty()) {
            return List.of();
        }
        List<Branch> drawn = new ArrayList<>();
        for (int tried = 0; tried < HOLDS_FOR_EACH_MOVE * count; tried++) {
            Branch next = tryHold(from, access, choices.get(random.nextInt(choices.size())), random);
            if (next != null && directed.add(key(next))) {
                drawn.add(next);
            }
            if (drawn.size() == count) {
                break;
            }
        }
        return drawn;
    }

    private List<Choice> choicesNear(Point place, SplitMix random) {
        double range = RANGE * floor.collider().robot().halfWidth();
        Box around = new Box().reset(place.x(), place.y());
        Ints near = new Ints();
        floor.layout().near(around.pad(range + floor.problem().robot().radius()), near);
        // The shortest step is drawn twice as often as each other.
        int halvings = Math.min(MOST_HALVINGS, random.nextInt(MOST_HALVINGS + 2));
        List<Choice> choices = new ArrayList<>();
        for (int movable : near.toSortedArray()) {
            addChoices(movable, halvings, choices);
        }
        choices.removeIf(choice -> floor.onGrid(choice.stance()).position().distanceTo(place) > range);
        return choices;
    }

    /** A hash that two states share if they have the objects in nearly the same places, and the robot roughly so. */
    private long key(Branch state) {
        double binOfRobot = 4 * floor.collider().robot().halfWidth();
        return PoseKey.of(tree.key(state, tree.step() / 3), state.robot().withHeading(0), binOfRobot, 1);
    }

    private void addChoices(int movable, int halvings, List<Choice> choices) {
        if (floor.canMove(movable)) {
            Pose pose = floor.layout().pose(movable);
            double cos = PortableMath.cos(pose.heading());
            double sin = PortableMath.sin(pose.heading());
            for (Grasp grasp : grasps.computeIfAbsent(
                    movable * (MOST_HALVINGS + 1) + halvings,
                    key -> Grasp.of(floor, movable, pose, tree.step() / (1 << halvings)))) {
                choices.add(new Choice(movable, grasp, grasp.robotAt(pose, cos, sin)));
            }
        }
    }

    private @Nullable Branch tryHold(Branch from, Access access, Choice choice, SplitMix random) {
        floor.meter().expand();
        if (!floor.suits(choice.stance())
                || !access.contains(choice.stance())
                || choice.grasp().moves().isEmpty()
                || (floor.manoeuvring(choice.stance()) > 0 && random.nextInt(TIGHT_SPOTS) > 0)) {
            return null;
        }
        PlacementRules rules = new PlacementRules(floor, choice.movable(), from.robot());
        return floor.without(new int[] {choice.movable()}, () -> carry(choice, rules, random))
                .map(from::then)
                .orElse(null);
    }

    /** A random move of the lifted movable in one hold. */
    private Optional<Manipulation> carry(Choice choice, PlacementRules rules, SplitMix random) {
        Carry carry = new Carry(floor, choice.movable(), choice.grasp(), choice.stance());
        for (int runs = 0; runs < MOST_RUNS; runs++) {
            if (carry.motions() == 0 || (carry.hasMoved() && random.nextInt(MOST_RUNS) > 0)) {
                break;
            }
            int motion = random.nextInt(carry.motions());
            int longest = LONGEST_RUN << random.nextInt(3);
            carry.repeat(motion, 1 + random.nextInt(longest));
        }
        return carry.letGo(rules);
    }

    @Override
    public double moves(Branch state) {
        return state.depth();
    }

    @Override
    public Point robot(Branch state) {
        return floor.onGrid(state.robot()).position();
    }

    @Override
    public Task<Branch> tellNewFloor(Branch state, Consumer<Point> places) {
        LongConsumer tell = node -> places.accept(floor.lattice().pose(node).position());
        return visit(state).forEachRegion(region -> seen.add(region, tell)).thenAtOnce(told -> Task.done(state));
    }

    @Override
    public boolean isSolution(Branch state) {
        return visit(state).containsGoal();
    }

    @Override
    public MoveTree<?> tree() {
        return tree;
    }

    @Override
    public Branch branch(Branch state) {
        return state;
    }
}
