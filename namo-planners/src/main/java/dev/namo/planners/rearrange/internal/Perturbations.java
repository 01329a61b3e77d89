package dev.namo.planners.rearrange.internal;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipGoal;
import dev.namo.planners.manipulation.ManipSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds the best few perturbations of one object: moves of at most ε that do not end at a trap point. A {@link
 * ManipSearch} lists placements by their cost, with penalties for standing in a task's path. Each is then given a
 * {@link Grade} by the precedence graphs after it. The result is the states, by grade and then by cost.
 */
final class Perturbations implements ManipGoal, Task<List<JointState>> {
    /** The expansions in the first round, and the placements that are graded. More find better ones, later. */
    private static final int FIRST_ALLOWANCE = 2000;

    private static final int PLACEMENTS_GRADED = 32;
    /**
     * A placement in a path that the object was not in counts as this many steps of carrying. More look farther for a
     * clear one.
     */
    private static final double IN_ANOTHER_WAY = 8;
    /** One that clears nothing counts as so many that it comes after all that do. */
    private static final double STILL_IN_THE_WAY = 1000;

    /** How promising a perturbation is, best first. */
    private enum Grade {
        /** It meets the conditions of section VII-B. */
        CLEARS,
        /** It leaves fewer edges on cycles. */
        HELPS,
        OTHER
    }

    private final Workspace space;
    private final Precedence precedence;
    private final PerturbingSearch.Assessment node;
    private final Configuration before;
    private final int object;
    private final double epsilon;
    /** How many perturbations this round wants. */
    private final long width;

    private final ManipSearch search;
    private final LongIndex tested = new LongIndex();
    private final Map<Grade, List<JointState>> graded = new TreeMap<>();
    private long expansionsLeft;
    private long gradesLeft;

    Perturbations(
            Workspace space, Precedence precedence, PerturbingSearch.Assessment node, int object, double epsilon) {
        this.space = space;
        this.precedence = precedence;
        this.node = node;
        this.before = node.state().configuration();
        this.object = object;
        this.epsilon = epsilon;
        this.width = space.widening().allow(1);
        this.expansionsLeft = space.allowance(FIRST_ALLOWANCE);
        this.gradesLeft = width * PLACEMENTS_GRADED;
        this.search =
                new ManipSearch(space.arrange(before), object, node.state().robot(), this, space.step()).evenly();
    }

    /** Whether any that was found seems to bring a linear plan nearer. */
    boolean anyIsPromising() {
        return count(Grade.CLEARS) + count(Grade.HELPS) > 0;
    }

    private int count(Grade grade) {
        return graded.getOrDefault(grade, List.of()).size();
    }

    @Override
    public Task<List<JointState>> step() {
        if (gradesLeft-- == 0 || count(Grade.CLEARS) >= width) {
            return best();
        }
        space.arrange(before);
        long spent = space.meter().expansions();
        return search.next(expansionsLeft, Double.POSITIVE_INFINITY).then(result -> {
            expansionsLeft -= space.meter().expansions() - spent;
            return result.isEmpty()
                    ? best()
                    : grade(node.state().after(result.get().moves()));
        });
    }

    private Task<List<JointState>> best() {
        List<JointState> all = graded.values().stream().flatMap(List::stream).toList();
        // A quarter of the width may go to those that promise nothing, so the first two rounds follow none of them.
        long wanted = Math.min(width, count(Grade.CLEARS) + count(Grade.HELPS) + width / 4);
        int kept = (int) Math.min(all.size(), wanted);
        space.widening().omitIf(kept < all.size() || !search.isExhausted());
        return Task.done(all.subList(0, kept));
    }

    private Task<List<JointState>> grade(JointState next) {
        boolean leaves = leavesItsObstructions(next.configuration(), next.robot());
        if (!space.isPending(next.configuration(), object)) {
            return keep(next, leaves ? Grade.CLEARS : Grade.OTHER);
        }
        return precedence.path(next.configuration(), object).then(path -> {
            if (path.isEmpty()) {
                // It is a trap point: the object could not get to its target from there.
                return this;
            }
            if (!leaves) {
                return keep(next, Grade.OTHER);
            }
            return precedence.graphs(next, null).then(after -> keep(next, grade(after)));
        });
    }

    private Grade grade(Precedence.Graphs after) {
        Digraph maximal = after.maximal();
        int[] handled = node.state().branch().moved().toArray();
        boolean undoes = Arrays.stream(handled).anyMatch(it -> maximal.has(it, object) && maximal.has(object, it));
        if (after.initial().outDegree(object) == 0 && !undoes) {
            return Grade.CLEARS;
        }
        return maximal.conflicts() < node.graphs().maximal().conflicts() ? Grade.HELPS : Grade.OTHER;
    }

    private Task<List<JointState>> keep(JointState next, Grade grade) {
        graded.computeIfAbsent(grade, any -> new ArrayList<>()).add(next);
        return this;
    }

    private boolean leavesItsObstructions(Configuration after, Pose robot) {
        return node.obstructions().stream().allMatch(it -> !it.includes(object) || it.isLeftBy(object, after, robot));
    }

    @Override
    public double carry(double x, double y, double cos, double sin) {
        return before.pose(object).distanceTo(Pose.of(x, y)) <= epsilon + Workspace.SAME ? 0 : Double.POSITIVE_INFINITY;
    }

    /** The full test is slow, so each placement has it once for each side that the robot is on. */
    @Override
    public double surcharge(Pose pose, Pose robot) {
        long side = PortableMath.round(pose.bearingTo(robot) * 2 / Math.PI) & 3;
        if (!tested.add(PoseKey.of(side, before.pose(object).toLocal(pose), space.step(), Math.PI / 6))) {
            return Double.POSITIVE_INFINITY;
        }
        double steps = 0;
        for (Obstruction obstruction : node.obstructions()) {
            if (obstruction.isInTheWay(object, pose)) {
                steps += obstruction.includes(object) ? STILL_IN_THE_WAY : IN_ANOTHER_WAY;
            }
        }
        return steps * space.step();
    }

    @Override
    public double confirm(Pose robot, double metre) {
        Configuration after = before.with(object, space.floor().layout().pose(object));
        boolean leaves = leavesItsObstructions(after, robot);
        space.arrange(after);
        return leaves ? 0 : STILL_IN_THE_WAY * space.step() * metre;
    }
}
