package dev.namo.planners.search;

import dev.namo.api.Goal;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.geometry.collision.SweptSpace;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Workspace;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Shortens a plan an object at a time. That object's moves are thrown away, and the rest are replayed. Where one of
 * its moves was, it stays for good if it can, or makes one least-work move that serves for all the rest, or else moves
 * as it did. So moves that were not needed are dropped, and others are merged and shortened. The walks are then
 * searched anew.
 */
public final class Shortening {
    private static final int FULL_SEARCH = 3000;

    private final MoveTree tree;
    private final Workspace workspace;
    private final long end;

    private Shortening(MoveTree tree, long end) {
        this.tree = tree;
        this.workspace = tree.workspace();
        this.end = end;
    }

    /** Offers an attempt a better plan than the one it was last offered, if it finds one in about some expansions. */
    public static void ofLatest(Attempt attempt, long expansions) {
        Plan plan = attempt.latest().orElse(null);
        if (plan == null || plan.steps().stream().anyMatch(step -> step.moved().size() > 1)) {
            return;
        }
        Events.stage(attempt.meter(), "shortening");
        long end = attempt.meter().expansions() + Math.min(expansions, Long.MAX_VALUE / 2);
        try {
            for (Level level : Level.grids(attempt.problem())) {
                if (attempt.meter().expansions() > end
                        || new Shortening(new MoveTree(attempt, level), end).shorten(plan)) {
                    return;
                }
            }
        } catch (GridTooLargeException e) {
            attempt.meter().count("gridsTooLarge");
        }
    }

    /** Says whether this grid can follow the plan at all. */
    private boolean shorten(Plan plan) {
        List<Manipulation> moves = plan.steps().stream()
                .filter(step -> !step.isWalk())
                .map(this::manipulation)
                .toList();
        Branch best = replay(tree.root(), moves);
        if (best == null) {
            return false;
        }
        // Dropping is cheap and gains the most, so it goes first.
        for (boolean searching : new boolean[] {false, true}) {
            for (Branch before = null; best != before; ) {
                before = best;
                for (int movable : lastMovedFirst(best)) {
                    Branch other = isSpent() ? null : rederive(best.manipulations(), movable, searching);
                    best = other != null && isBetter(other, best) ? other : best;
                }
            }
        }
        tree.finish(best, tree.visit(best));
        return true;
    }

    private boolean isSpent() {
        return workspace.meter().expansions() > end;
    }

    private Manipulation manipulation(Step step) {
        int movable = workspace.layout().indexOf(step.moved().get(0).id());
        return new Manipulation(movable, step.robot(), step.moved().get(0).path(), 0);
    }

    private int[] lastMovedFirst(Branch branch) {
        Map<String, Goal> targets = workspace.problem().targets();
        return IntStream.iterate(branch.depth() - 1, i -> i >= 0, i -> i - 1)
                .map(i -> branch.manipulations().get(i).movable())
                .filter(movable -> !targets.containsKey(
                        workspace.layout().obstacle(movable).id()))
                .distinct()
                .toArray();
    }

    private boolean isBetter(Branch a, Branch b) {
        int fewer = objects(b) - objects(a);
        return fewer != 0
                ? fewer > 0
                : a.depth() <= b.depth() && work(a) < (a.depth() < b.depth() ? 1 + 1e-9 : 0.98) * work(b);
    }

    private static int objects(Branch branch) {
        return (int) branch.manipulations().stream()
                .mapToInt(Manipulation::movable)
                .distinct()
                .count();
    }

    private double work(Branch branch) {
        double work = 0;
        for (Manipulation move : branch.manipulations()) {
            for (int i = 1; i < move.path().size(); i++) {
                work += workspace
                        .layout()
                        .obstacle(move.movable())
                        .work(move.path().get(i - 1), move.path().get(i));
            }
        }
        return work;
    }

    /** The state after some moves, if they can all be made and the robot can then get to the goal. */
    private @Nullable Branch replay(Branch from, List<Manipulation> moves) {
        Branch branch = from;
        for (Manipulation move : moves) {
            if (!canMake(branch, move)) {
                return null;
            }
            branch = branch.then(move);
        }
        return tree.isAtGoal(tree.visit(branch)) ? branch : null;
    }

    private boolean canMake(Branch branch, Manipulation move) {
        workspace.meter().expand(move.path().size());
        tree.goTo(branch);
        return move.isFree(workspace) && tree.visit(branch).reaches(move.robotStart());
    }

    private @Nullable Branch rederive(List<Manipulation> moves, int movable, boolean searching) {
        Branch branch = tree.root();
        for (int i = 0; i < moves.size(); i++) {
            Manipulation move = moves.get(i);
            if (move.movable() != movable) {
                if (!canMake(branch, move)) {
                    return null;
                }
                branch = branch.then(move);
                continue;
            }
            List<Manipulation> rest = moves.subList(i + 1, moves.size()).stream()
                    .filter(it -> it.movable() != movable)
                    .toList();
            Branch done = replay(branch, rest);
            done = done != null || !searching ? done : moveOnce(branch, movable, rest);
            if (done != null) {
                return done;
            }
            // It cannot be done with here, so it moves as it did.
            if (!canMake(branch, move)) {
                return null;
            }
            branch = branch.then(move);
        }
        return replay(branch, List.of());
    }

    /** The end of the plan, if one least-work move of an object lets all the rest be done. */
    private @Nullable Branch moveOnce(Branch branch, int movable, List<Manipulation> rest) {
        SweptSpace needed = new SweptSpace();
        for (Manipulation move : rest) {
            needed = move.reserve(needed, workspace);
        }
        Aim aim = new Serves(rest).keepingOff(needed, workspace.layout().body(movable));
        return new ManipSearch(tree, branch, movable, aim)
                .stoppingAt(Math.min(end, workspace.meter().expansions() + FULL_SEARCH))
                .next()
                .map(result -> replay(branch.then(result.manipulation()), rest))
                .orElse(null);
    }

    /** A placement after which the robot can get to the holds of some moves in turn, and then to the goal. */
    private final class Serves implements Aim {
        private final List<Manipulation> moves;
        private final LongHashSet graded = new LongHashSet();

        Serves(List<Manipulation> moves) {
            this.moves = moves;
        }

        /** Grading is dear, so each placement is graded once for each side that the robot is on. */
        @Override
        public boolean mayBeMet(Pose object, Pose robot) {
            double step = tree.level().step();
            return graded.add(
                    PoseKey.mix(PoseKey.of(0, object, step, Math.PI / 4), Math.round(object.bearingTo(robot) / 2)));
        }

        @Override
        public Grade grade(Pose robot) {
            return serves(robot, 0) ? Grade.YES : Grade.NO;
        }

        private boolean serves(Pose robot, int next) {
            Access access = workspace.access(robot);
            if (next == moves.size()) {
                return tree.isAtGoal(access);
            }
            Manipulation move = moves.get(next);
            return access.reaches(move.robotStart())
                    && workspace.without(
                            IntArrayList.newListWith(move.movable()),
                            () -> workspace.with(
                                    move.movable(), move.placement(), () -> serves(move.robotEnd(), next + 1)));
        }
    }
}
