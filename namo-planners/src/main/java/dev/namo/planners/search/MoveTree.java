package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Workspace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * The states that a search at one level has reached. One workspace serves them all: going to another {@link Branch}
 * undoes and redoes the moves in between, and copies nothing.
 */
public final class MoveTree {
    private final Attempt attempt;
    private final Level level;
    private final Workspace workspace;
    private final Branch root;
    private final @Nullable Destination goal;
    private final Placements placements;
    private Branch current;
    private @Nullable Boolean walledOff;

    /** A tree that has only the problem's start. */
    public MoveTree(Attempt attempt, Level level) {
        this.attempt = attempt;
        this.level = level;
        workspace = new Workspace(attempt.problem(), level.grid(), attempt.meter());
        root = Branch.root(attempt.problem().start());
        goal = attempt.problem().goal().isPresent() ? Destination.goalOf(workspace) : null;
        placements = new Placements(workspace);
        current = root;
    }

    /** The call that this search is part of. */
    public Attempt attempt() {
        return attempt;
    }

    /** How fine and how thorough the search is. */
    public Level level() {
        return level;
    }

    /** The world in the state last gone to. */
    public Workspace workspace() {
        return workspace;
    }

    /** The state before anything has moved. */
    public Branch root() {
        return root;
    }

    /** The poses that meet the robot's goal, which the problem must have. */
    public Destination goal() {
        return Objects.requireNonNull(goal);
    }

    /** What it costs to leave an object somewhere. */
    public Placements placements() {
        return placements;
    }

    /** Puts the workspace in a state, and says where the robot can walk there. */
    public Access visit(Branch branch) {
        goTo(branch);
        return workspace.access(branch.robot());
    }

    /** Puts the workspace in a state. */
    public void goTo(Branch branch) {
        IntObjectHashMap<Pose> undone = new IntObjectHashMap<>();
        IntObjectHashMap<Pose> redone = new IntObjectHashMap<>();
        for (Branch from = current, to = branch; from != to; ) {
            if (from.depth() >= to.depth()) {
                undone.put(from.last().movable(), from.last().path().get(0));
                from = from.parent();
            } else {
                redone.getIfAbsentPut(to.last().movable(), to.last().placement());
                to = to.parent();
            }
        }
        undone.putAll(redone);
        workspace.meter().expand(2 * undone.size() * workspace.grid().lattice().layers());
        undone.forEachKeyValue(workspace.grid()::place);
        current = branch;
    }

    /** Whether the grid has no way from the start to the goal even through the movables. */
    public boolean isWalledOff() {
        if (walledOff == null) {
            Branch was = current;
            walledOff = goal != null
                    && new RelaxedSearch(workspace, visit(root), goal, movable -> 0)
                            .anyRoute()
                            .isEmpty();
            goTo(was);
        }
        return walledOff;
    }

    /** Offers a straight walk to the goal, if there is one. That needs no grid, however large the world is. */
    boolean finishInSight() {
        if (!attempt.problem().targets().isEmpty()) {
            return false;
        }
        Pose end = goal().preferred(root.robot());
        return workspace.isInSight(root.robot(), end) && finish(root, end);
    }

    /** Whether the robot can walk to its goal, if it has one. */
    public boolean isAtGoal(Access access) {
        return goal == null || goal.reachedBy(access).isPresent();
    }

    /** Offers the plan of a branch if the robot can walk to the goal there, and says whether it did. */
    public boolean finish(Branch branch, Access access) {
        Optional<Pose> end = goal == null ? Optional.of(branch.robot()) : goal.reachedBy(access);
        return end.isPresent() && finish(branch, end.get());
    }

    private boolean finish(Branch branch, Pose end) {
        Optional<List<Step>> steps = steps(branch, end);
        steps.ifPresent(attempt::offer);
        return steps.isPresent();
    }

    /** Searches the walks between the manipulations. A drive or a gait may fail to follow where the grid leads. */
    private Optional<List<Step>> steps(Branch branch, Pose end) {
        Deque<Step> steps = new ArrayDeque<>();
        Pose next = end;
        for (Branch at = branch; ; at = at.parent()) {
            goTo(at);
            Optional<List<Pose>> walk = workspace.walk(at.robot(), next);
            if (walk.isEmpty()) {
                goTo(branch);
                attempt.diagnosis().note("the robot's drive could not follow a way that the grid found");
                return Optional.empty();
            }
            List<Pose> poses = at == branch ? withoutIdleTurn(walk.get(), attempt.problem()) : walk.get();
            if (poses.size() > 1) {
                steps.addFirst(Step.walk(poses));
            }
            if (at == root) {
                return Optional.of(List.copyOf(steps));
            }
            Manipulation move = at.last().straightened();
            steps.addFirst(Step.manipulation(
                    move.robot(), workspace.layout().obstacle(move.movable()).id(), move.path()));
            next = move.robotStart();
        }
    }

    /** The last walk, less a turn at its end that the goal does not ask for. */
    static List<Pose> withoutIdleTurn(List<Pose> walk, Problem problem) {
        int last = walk.size() - 1;
        boolean idle = problem.goal().filter(it -> it.heading().isPresent()).isEmpty()
                && last > 0
                && walk.get(last).distanceTo(walk.get(last - 1)) == 0;
        return idle ? walk.subList(0, last) : walk;
    }

    /** A hash of where a branch has the objects, in bins of some width. It does not depend on the order of moves. */
    public long key(Branch branch, double bin) {
        double angle = Math.min(Math.PI / 4, bin / level.step() * Math.PI / 12);
        long key = 0;
        IntHashSet later = new IntHashSet();
        for (Branch at = branch; at != root; at = at.parent()) {
            int movable = at.last().movable();
            if (later.add(movable)) {
                Pose moved = workspace
                        .layout()
                        .obstacle(movable)
                        .pose()
                        .toLocal(at.last().placement());
                key += PoseKey.of(movable, moved, bin, angle) - PoseKey.of(movable, Pose.ORIGIN, bin, angle);
            }
        }
        return key;
    }
}
