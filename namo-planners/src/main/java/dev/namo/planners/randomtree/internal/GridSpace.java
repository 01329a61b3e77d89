package dev.namo.planners.randomtree.internal;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.grid.FreeComponent;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.geometry.path.RelaxedSearch;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.PoseKey;
import dev.namo.planners.keyhole.internal.OpensKeyhole;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Grasp;
import dev.namo.planners.search.ManipGoal;
import dev.namo.planners.search.ManipSearch;
import dev.namo.planners.search.Manipulation;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.PlacementRules;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * The tree's states on the grid, for any shapes and any action space. A move takes a random hold and repeats a random
 * motion, perhaps then another. The hold decides which component the robot is in if the move splits its own, and a
 * regrasp is one more move.
 */
final class GridSpace implements StateSpace<Branch> {
    private static final int HOLDS_TRIED = 12;
    private static final int LONGEST_RUN = 12;

    /** The expansions of a move that tries to open a keyhole. */
    private static final int STEERED = 400;

    /** A movable on a route counts as a detour of this many metres, so that routes have the fewest. */
    private static final double EFFORT = 1000;

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final Set<Branch> steered = new HashSet<>();

    GridSpace(MoveTree<FreeFloor> tree) {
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
    public @Nullable Branch move(Branch from, @Nullable IntList favoured, SplittableRandom random) {
        if (favoured != null && random.nextInt(8) == 0 && steered.add(from)) {
            return openKeyhole(from);
        }
        Access access = visit(from);
        IntArrayList manipulable = manipulable(access);
        IntList preferred =
                favoured == null || random.nextBoolean() ? manipulable : manipulable.select(favoured::contains);
        IntList among = preferred.isEmpty() ? manipulable : preferred;
        int movable = among.isEmpty() ? -1 : among.get(random.nextInt(among.size()));
        if (movable < 0 || !floor.canMove(movable)) {
            return null;
        }
        List<Grasp> grasps = Grasp.of(floor, movable, floor.layout().pose(movable), tree.step());
        for (int tried = 0; tried < HOLDS_TRIED && !grasps.isEmpty(); tried++) {
            Grasp grasp = grasps.remove(random.nextInt(grasps.size()));
            floor.meter().expand();
            Pose stance = grasp.robotAt(floor.layout().pose(movable));
            if (floor.suits(stance) && access.contains(stance) && !grasp.moves().isEmpty()) {
                PlacementRules rules = new PlacementRules(floor, movable, from.robot());
                return floor.without(new int[] {movable}, () -> carry(movable, grasp, rules, random))
                        .map(from::then)
                        .orElse(null);
            }
        }
        return null;
    }

    /** The movables whose C-obstacles border on the robot's component, or that shut it into a niche. */
    private IntArrayList manipulable(Access access) {
        IntHashSet movables = new IntHashSet();
        for (FreeComponent component : access.components()) {
            for (Region region : component.border(floor.grid())) {
                movables.addAll(region.cover());
            }
        }
        floor.anchors().relaxed(access.robot()).forEach(anchor -> movables.addAll(anchor.blockers()));
        return IntArrayList.newListWith(movables.toSortedArray());
    }

    private Optional<Manipulation> carry(int movable, Grasp first, PlacementRules rules, SplittableRandom random) {
        List<Pose> path = new ArrayList<>(List.of(floor.layout().pose(movable)));
        List<Pose> robot = new ArrayList<>(List.of(first.robotAt(path.get(0))));
        Grasp grasp = first;
        double cost = 0;
        for (int runs = 0;
                runs < 4 && !grasp.moves().isEmpty() && (path.size() == 1 || random.nextInt(3) == 0);
                runs++) {
            Pose motion = grasp.moves()
                    .get(random.nextInt(grasp.moves().size()))
                    .motion()
                    .robot();
            for (int left = 1 + random.nextInt(LONGEST_RUN << random.nextInt(3)); left > 0; left--) {
                floor.meter().expand();
                Grasp.Move move = grasp.moves().stream()
                        .filter(it -> it.motion().robot().equals(motion))
                        .findFirst()
                        .orElse(null);
                if (move == null) {
                    break;
                }
                Track track = grasp.track(robot.get(robot.size() - 1), path.get(path.size() - 1), move);
                if (grasp.hit(floor, movable, track, null) != Collider.NOTHING) {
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
                ? Optional.of(new Manipulation(movable, robot, path, cost).straightened())
                : Optional.empty();
    }

    /** The most goal-directed move there is: the one that opens the first keyhole. */
    private @Nullable Branch openKeyhole(Branch from) {
        Route route = route(from).filter(it -> !it.crossings().isEmpty()).orElse(null);
        if (route == null) {
            return null;
        }
        ManipGoal goal = OpensKeyhole.of(floor, from.robot(), route, 0, floor.goal());
        return new ManipSearch(floor, route.crossings().get(0).movable(), from.robot(), goal, tree.step())
                .next(STEERED, Double.POSITIVE_INFINITY)
                .run()
                .map(result -> from.then(result.moves()))
                .orElse(null);
    }

    private Optional<Route> route(Branch state) {
        return new RelaxedSearch(
                        tree.goTo(state),
                        floor.anchors().relaxed(state.robot()),
                        floor.goal().anchors(),
                        movable -> EFFORT)
                .run();
    }

    @Override
    public double moves(Branch state) {
        return state.depth();
    }

    @Override
    public long layout(Branch state) {
        return tree.key(state, 4 * tree.step());
    }

    @Override
    public long extent(Branch state) {
        Box box = new Box().reset(state.robot().x(), state.robot().y());
        Lattice lattice = floor.lattice();
        for (Region region : visit(state).regions()) {
            for (long node : new long[] {region.first(), region.last()}) {
                box.add(lattice.x(Node.column(node)), lattice.y(Node.row(node)));
            }
        }
        double bin = 8 * tree.step();
        return PoseKey.of(
                PoseKey.of(0, Pose.of(box.minX(), box.minY()), bin, 1), Pose.of(box.maxX(), box.maxY()), bin, 1);
    }

    @Override
    public long lastMove(Branch state) {
        return state.depth() == 0
                ? 0
                : PoseKey.of(state.last().movable(), state.last().placement(), 4 * tree.step(), Math.PI / 4);
    }

    @Override
    public int moved(Branch state) {
        return state.depth() == 0 ? -1 : state.last().movable();
    }

    @Override
    public double distance(Branch state) {
        Lattice lattice = floor.lattice();
        double least = GoalSamples.distance(floor.problem(), state.robot().position());
        for (Region region : visit(state).regions()) {
            for (long node : new long[] {region.first(), region.middle(), region.last()}) {
                least = Math.min(
                        least,
                        GoalSamples.distance(floor.problem(), lattice.pose(node).position()));
            }
        }
        return least / (2 * floor.problem().robot().radius());
    }

    @Override
    public @Nullable IntList blockers(Branch state) {
        return route(state)
                .map(route -> IntArrayList.newListWith(route.movables().toSortedArray()))
                .orElse(null);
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
