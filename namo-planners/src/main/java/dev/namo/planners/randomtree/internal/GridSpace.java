package dev.namo.planners.randomtree.internal;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.SplitMix;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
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

    private static final int LONGEST_RUN = 6;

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
        Branch next = null;
        for (int tried = 0; tried < 2 * HOLDS_FOR_EACH_MOVE && next == null && !choices.isEmpty(); tried++) {
            next = attempt(from, access, choices.remove(random.nextInt(choices.size())), random);
        }
        return next == null ? from : next;
    }

    @Override
    public List<Branch> movesNear(Branch from, Point place, int count, SplitMix random) {
        Access access = visit(from);
        double radius = floor.collider().robot().halfWidth();
        Ints near = new Ints();
        floor.layout()
                .near(
                        new Box()
                                .reset(place.x(), place.y())
                                .pad(RANGE * radius + floor.problem().robot().radius()),
                        near);
        int halvings = Math.min(MOST_HALVINGS, random.nextInt(MOST_HALVINGS + 2));
        List<Choice> choices = new ArrayList<>();
        for (int movable : near.toSortedArray()) {
            addChoices(movable, halvings, choices);
        }
        choices.removeIf(choice -> floor.onGrid(choice.stance()).position().distanceTo(place) > RANGE * radius);
        List<Branch> drawn = new ArrayList<>();
        for (int tried = 0;
                tried < HOLDS_FOR_EACH_MOVE * count && drawn.size() < count && !choices.isEmpty();
                tried++) {
            Branch next = attempt(from, access, choices.get(random.nextInt(choices.size())), random);
            if (next != null
                    && directed.add(PoseKey.of(
                            tree.key(next, tree.step() / 3), next.robot().withHeading(0), 4 * radius, 1))) {
                drawn.add(next);
            }
        }
        return drawn;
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

    private @Nullable Branch attempt(Branch from, Access access, Choice choice, SplitMix random) {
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

    private Optional<Manipulation> carry(Choice choice, PlacementRules rules, SplitMix random) {
        List<Pose> path = new ArrayList<>(List.of(floor.layout().pose(choice.movable())));
        List<Pose> robot = new ArrayList<>(List.of(choice.stance()));
        Grasp grasp = choice.grasp();
        double cost = 0;
        for (int runs = 0;
                runs < 3 && !grasp.moves().isEmpty() && (path.size() == 1 || random.nextInt(3) == 0);
                runs++) {
            int motion = random.nextInt(grasp.moves().size());
            for (int left = 1 + random.nextInt(LONGEST_RUN << random.nextInt(3));
                    left > 0 && motion < grasp.moves().size();
                    left--) {
                floor.meter().expand();
                Grasp.Move move = grasp.moves().get(motion);
                Track track = grasp.track(robot.get(robot.size() - 1), path.get(path.size() - 1), move);
                if (grasp.hit(floor, choice.movable(), track, null) != Collider.NOTHING) {
                    break;
                }
                grasp = move.next();
                cost += move.cost();
                path.add(track.to());
                robot.add(track.robotTo());
            }
        }
        cost += rules.cost(path.get(path.size() - 1));
        return path.size() > 1 && Double.isFinite(cost)
                ? Optional.of(new Manipulation(choice.movable(), robot, path, cost).straightened())
                : Optional.empty();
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
