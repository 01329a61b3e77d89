package dev.namo.planners.tree;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.grid.Component;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Workspace;
import dev.namo.planners.search.Aim;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Grasp;
import dev.namo.planners.search.Keyhole;
import dev.namo.planners.search.ManipSearch;
import dev.namo.planners.search.Manipulation;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.OpensKeyhole;
import dev.namo.planners.search.PoseKey;
import dev.namo.planners.search.RelaxedSearch;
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

    /** A movable on a route counts as a detour of this many metres, so that routes have the fewest. */
    private static final double EFFORT = 1000;

    private final MoveTree tree;
    private final Workspace workspace;
    private final Set<Branch> steered = new HashSet<>();

    GridSpace(MoveTree tree) {
        this.tree = tree;
        this.workspace = tree.workspace();
    }

    @Override
    public Branch root() {
        return tree.root();
    }

    @Override
    public void forget() {
        steered.clear();
    }

    @Override
    public @Nullable Branch move(Branch from, @Nullable IntList favoured, SplittableRandom random) {
        if (favoured != null && random.nextInt(8) == 0 && steered.add(from)) {
            return openKeyhole(from);
        }
        Access access = tree.visit(from);
        IntArrayList manipulable = manipulable(access);
        IntList preferred =
                favoured == null || random.nextBoolean() ? manipulable : manipulable.select(favoured::contains);
        IntList among = preferred.isEmpty() ? manipulable : preferred;
        int movable = among.isEmpty() ? -1 : among.get(random.nextInt(among.size()));
        if (movable < 0 || workspace.overlapOf(movable) != Collider.NOTHING) {
            return null;
        }
        List<Grasp> grasps = Grasp.of(workspace, movable, tree.level().step());
        workspace.meter().expand(grasps.size() / 4);
        for (int tried = 0; tried < HOLDS_TRIED && !grasps.isEmpty(); tried++) {
            Grasp grasp = grasps.remove(random.nextInt(grasps.size()));
            workspace.meter().expand();
            if (access.reaches(grasp.robotAt(workspace.layout().pose(movable)))
                    && !grasp.moves().isEmpty()) {
                return workspace
                        .without(IntArrayList.newListWith(movable), () -> carry(movable, grasp, access, random))
                        .map(from::then)
                        .orElse(null);
            }
        }
        return null;
    }

    /** The movables whose C-obstacles border on the robot's component, or that shut it into a niche. */
    private IntArrayList manipulable(Access access) {
        IntHashSet movables = new IntHashSet();
        for (Component component : access.components()) {
            for (Region region : component.border(workspace.grid())) {
                movables.addAll(region.cover());
            }
        }
        workspace.anchors().relaxed(access.robot()).forEach(anchor -> movables.addAll(anchor.blockers()));
        return IntArrayList.newListWith(movables.toSortedArray());
    }

    private Optional<Manipulation> carry(int movable, Grasp first, Access access, SplittableRandom random) {
        List<Pose> path = new ArrayList<>(List.of(workspace.layout().pose(movable)));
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
                workspace.meter().expand();
                Grasp.Move move = grasp.moves().stream()
                        .filter(it -> it.motion().robot().equals(motion))
                        .findFirst()
                        .orElse(null);
                if (move == null) {
                    break;
                }
                Pose object = path.get(path.size() - 1);
                Track track = grasp.track(robot.get(robot.size() - 1), object, move, object.toWorld(move.object()));
                if (grasp.hit(workspace.collider(), movable, track, null) != Collider.NOTHING) {
                    break;
                }
                grasp = move.next();
                cost += move.motion().cost();
                path.add(track.to());
                robot.add(track.robotTo());
            }
        }
        cost += tree.placements().cost(movable, path.get(path.size() - 1), access);
        return path.size() > 1 && Double.isFinite(cost)
                ? Optional.of(new Manipulation(movable, robot, path, cost).straightened())
                : Optional.empty();
    }

    /** The most goal-directed move there is: the one that opens the first keyhole. */
    private @Nullable Branch openKeyhole(Branch from) {
        Keyhole keyhole = route(from).flatMap(RelaxedSearch.Route::keyhole).orElse(null);
        if (keyhole == null) {
            return null;
        }
        Aim aim = new OpensKeyhole(workspace, keyhole, tree.visit(from));
        return new ManipSearch(tree, from, keyhole.movable(), aim)
                .stoppingAt(workspace.meter().expansions() + 500)
                .next()
                .map(result -> from.then(result.manipulation()))
                .orElse(null);
    }

    private Optional<RelaxedSearch.Route> route(Branch state) {
        return new RelaxedSearch(workspace, tree.visit(state), tree.goal(), movable -> EFFORT).anyRoute();
    }

    @Override
    public double moves(Branch state) {
        return state.depth();
    }

    @Override
    public long layout(Branch state) {
        return tree.key(state, 4 * tree.level().step());
    }

    @Override
    public long extent(Branch state) {
        Box box = new Box().reset(state.robot().x(), state.robot().y());
        Lattice lattice = workspace.grid().lattice();
        for (Region region : tree.visit(state).regions()) {
            for (long node : new long[] {region.first(), region.last()}) {
                box.add(lattice.x(Node.column(node)), lattice.y(Node.row(node)));
            }
        }
        double bin = 8 * tree.level().step();
        return PoseKey.of(
                PoseKey.of(0, Pose.of(box.minX(), box.minY()), bin, 1), Pose.of(box.maxX(), box.maxY()), bin, 1);
    }

    @Override
    public long lastMove(Branch state) {
        return state.depth() == 0
                ? 0
                : PoseKey.of(
                        state.last().movable(),
                        state.last().placement(),
                        4 * tree.level().step(),
                        Math.PI / 4);
    }

    @Override
    public int moved(Branch state) {
        return state.depth() == 0 ? -1 : state.last().movable();
    }

    @Override
    public double distance(Branch state) {
        Point goal = workspace.problem().goal().orElseThrow().position();
        Lattice lattice = workspace.grid().lattice();
        double least = state.robot().position().distanceTo(goal);
        for (Region region : tree.visit(state).regions()) {
            for (long node : new long[] {region.first(), region.middle(), region.last()}) {
                least = Math.min(least, lattice.pose(node).position().distanceTo(goal));
            }
        }
        return least / (2 * workspace.problem().robot().radius());
    }

    @Override
    public @Nullable IntList blockers(Branch state) {
        return route(state).map(route -> route.movables().toSortedList()).orElse(null);
    }

    @Override
    public int manipulations(Branch state) {
        return state.depth();
    }

    @Override
    public @Nullable Branch solution(Branch state) {
        return tree.isAtGoal(tree.visit(state)) ? state : null;
    }

    @Override
    public boolean offer(Branch solution) {
        return tree.finish(solution, tree.visit(solution));
    }
}
