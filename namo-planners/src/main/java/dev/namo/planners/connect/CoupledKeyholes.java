package dev.namo.planners.connect;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.SweptSpace;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Workspace;
import dev.namo.planners.search.Aim;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Crossing;
import dev.namo.planners.search.Destination;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.Keyhole;
import dev.namo.planners.search.ManipSearch;
import dev.namo.planners.search.Manipulation;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.OpensKeyhole;
import dev.namo.planners.search.PoseKey;
import dev.namo.planners.search.RelaxedSearch;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/**
 * Keyholes that take several moves (Stilman and Kuffner 2005, section 8). When the object in the way cannot move,
 * Manip-Search plans its motion through the other movables. Those that it passes are cleared off that floor first, and
 * those that keep the robot from the hold are keyholes in turn. The floor stays reserved meanwhile, so that nothing is
 * left where a later move needs to go.
 *
 * <p>It is a depth-first search that deepens and widens until its expansions are used. It is quick, and not complete.
 */
public final class CoupledKeyholes {
    /** Passing through another movable costs as much as carrying the object this many robot radii. */
    private static final double TOLL = 5;

    /** A movable on a route counts as a detour of this many metres, so that routes have the fewest. */
    private static final double EFFORT = 1000;

    private static final int DEEPEST = 6;

    private final MoveTree tree;
    private final Workspace workspace;
    private final long end;
    private int width;
    private boolean cutShort;

    /** What is left to do once a subproblem is solved. It says whether that has led to a plan. */
    private interface Rest extends Predicate<Branch> {}

    /** A search that stops once it has used about some expansions. */
    public CoupledKeyholes(MoveTree tree, long expansions) {
        this.tree = tree;
        this.workspace = tree.workspace();
        this.end = workspace.meter().expansions() + expansions;
    }

    /** Searches, and says whether it has offered a plan. */
    public boolean search() {
        Events.stage(workspace.meter(), "coupled keyholes");
        cutShort = true;
        for (int depth = 2; depth <= DEEPEST && cutShort && !isSpent(); depth++) {
            cutShort = false;
            width = depth;
            if (reach(
                    tree.root(),
                    tree.goal(),
                    new SweptSpace(),
                    depth,
                    branch -> tree.finish(branch, tree.visit(branch)))) {
                return true;
            }
        }
        if (isSpent()) {
            tree.attempt().noteCutShort();
        }
        return false;
    }

    private boolean isSpent() {
        return workspace.meter().expansions() >= end;
    }

    /** Gets the robot to a destination, a keyhole at a time. */
    private boolean reach(Branch branch, Destination destination, SweptSpace kept, int depth, Rest rest) {
        if (destination.reachedBy(tree.visit(branch)).isPresent()) {
            return rest.test(branch);
        }
        LongHashSet avoidList = new LongHashSet();
        while (avoidList.size() < width && !isSpent()) {
            Keyhole keyhole = new RelaxedSearch(workspace, tree.visit(branch), destination, this::effort)
                    .crowdedRoute((movable, component) -> avoidList.contains(
                            PoseKey.mix(movable, component == null ? Crossing.DESTINATION : component.id())))
                    .flatMap(RelaxedSearch.Route::keyhole)
                    .orElse(null);
            if (keyhole == null) {
                return false;
            }
            Task task = new Task(keyhole.movable(), access -> new OpensKeyhole(workspace, keyhole, access), kept);
            if (move(branch, task, depth, next -> reach(next, destination, kept, depth, rest))) {
                return true;
            }
            avoidList.add(PoseKey.mix(keyhole.movable(), keyhole.crossing().id()));
        }
        cutShort = true;
        return false;
    }

    private double effort(int movable) {
        return EFFORT + workspace.layout().obstacle(movable).mass();
    }

    /** A movable to move, what for, and the floor that it must not be left on. */
    private record Task(int movable, Function<Access, Aim> aim, SweptSpace kept) {}

    /** Does a task, first clearing what is in its way if {@code depth} allows. */
    private boolean move(Branch branch, Task task, int depth, Rest rest) {
        if (isSpent() || branch.timesMoved(task.movable()) >= width) {
            cutShort = true;
            return false;
        }
        workspace.meter().count("coupledTasks");
        Aim aim = task.aim()
                .apply(tree.visit(branch))
                .keepingOff(task.kept(), workspace.layout().body(task.movable()));
        double toll = TOLL
                * workspace.problem().robot().radius()
                * workspace.layout().obstacle(task.movable()).mass();
        ManipSearch search = new ManipSearch(
                        tree, branch, task.movable(), aim, depth > 0 ? toll : Double.POSITIVE_INFINITY)
                .stoppingAt(end);
        for (int tried = 0; tried < width && !isSpent(); tried++) {
            ManipSearch.Result result =
                    Events.next(search, tree, branch, task.movable()).orElse(null);
            if (result == null) {
                cutShort |= depth == 0;
                return false;
            }
            if (result.passed().isEmpty()
                    ? rest.test(branch.then(result.manipulation()))
                    : prepare(branch, task, result, depth, rest)) {
                return true;
            }
        }
        cutShort = true;
        return false;
    }

    /** Makes room for a motion that passes through other movables, and then takes the task up again. */
    private boolean prepare(Branch branch, Task task, ManipSearch.Result result, int depth, Rest rest) {
        Manipulation motion = result.manipulation();
        SweptSpace needed = motion.reserve(new SweptSpace(), workspace);
        SweptSpace kept = motion.reserve(task.kept(), workspace);
        Destination hold = Destination.of(workspace, motion.robotStart());
        Rest again = ready -> move(ready, task, isReady(ready, motion) ? 0 : depth - 1, rest);
        Rest approach = cleared -> reach(cleared, hold, kept, depth - 1, again);
        return clear(branch, new Clearing(result.passed().toSortedList(), needed, kept, hold), depth - 1, approach);
    }

    private boolean isReady(Branch branch, Manipulation motion) {
        tree.goTo(branch);
        return workspace.layout().pose(motion.movable()).equals(motion.path().get(0)) && motion.isFree(workspace);
    }

    /** Movables that may stand on the floor that a motion needs, and the hold that it starts from. */
    private record Clearing(IntList movables, SweptSpace needed, SweptSpace kept, Destination hold) {}

    /** Moves what stands on the needed floor off all that is kept, the nearest first. */
    private boolean clear(Branch branch, Clearing clearing, int depth, Rest rest) {
        tree.goTo(branch);
        Layout layout = workspace.layout();
        List<Integer> blockers = Arrays.stream(clearing.movables().toArray())
                .filter(movable -> clearing.needed().isMetBy(layout.body(movable), layout.pose(movable)))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        movable -> layout.pose(movable).distanceTo(branch.robot())))
                .toList();
        if (blockers.isEmpty()) {
            return rest.test(branch);
        }
        for (int blocker : blockers.subList(0, Math.min(width - 1, blockers.size()))) {
            Task task =
                    new Task(blocker, access -> new KeepsAccess(workspace, clearing.hold(), access), clearing.kept());
            if (move(branch, task, depth, next -> clear(next, clearing, depth, rest))) {
                return true;
            }
        }
        return false;
    }

    /** Any placement will do, but one that shuts the robot off from a hold that it could get to is only a fallback. */
    private static final class KeepsAccess implements Aim {
        private final Workspace workspace;
        private final Destination hold;
        private final boolean reached;

        KeepsAccess(Workspace workspace, Destination hold, Access before) {
            this.workspace = workspace;
            this.hold = hold;
            this.reached = hold.reachedBy(before).isPresent();
        }

        @Override
        public boolean mayBeMet(Pose object, Pose robot) {
            return true;
        }

        @Override
        public Grade grade(Pose robot) {
            return !reached || hold.reachedBy(workspace.access(robot)).isPresent() ? Grade.YES : Grade.FALLBACK;
        }
    }
}
