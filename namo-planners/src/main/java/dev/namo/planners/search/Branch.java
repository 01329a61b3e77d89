package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.geometry.search.Ints;
import dev.namo.planners.manipulation.Manipulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A state of the world, known by the manipulations that lead to it. */
public final class Branch {
    private final @Nullable Branch parent;
    private final @Nullable Manipulation last;
    private final Pose robot;
    private final int depth;
    private final double cost;

    /** The walks that have been searched in this state, to each hold and to the goal. */
    private final List<Walk> walks = new ArrayList<>(1);

    /**
     * A walk, or the lack of one.
     *
     * @param to the hold, or null for the goal
     */
    record Walk(@Nullable Pose to, Optional<List<Pose>> poses) {}

    private Branch(@Nullable Branch parent, @Nullable Manipulation last, Pose robot, int depth, double cost) {
        this.parent = parent;
        this.last = last;
        this.robot = robot;
        this.depth = depth;
        this.cost = cost;
    }

    static Branch root(Pose start) {
        return new Branch(null, null, start, 0, 0);
    }

    /** The state after one more manipulation. */
    public Branch then(Manipulation next) {
        return new Branch(this, next, next.robotEnd(), depth + 1, cost + next.cost());
    }

    /** The state after some more. */
    public Branch then(List<Manipulation> next) {
        Branch branch = this;
        for (Manipulation move : next) {
            branch = branch.then(move);
        }
        return branch;
    }

    /** The state before the last manipulation, of which there must be one. */
    public Branch parent() {
        return Objects.requireNonNull(parent);
    }

    /** The last manipulation, of which there must be one. */
    public Manipulation last() {
        return Objects.requireNonNull(last);
    }

    /** Where the robot stands. */
    public Pose robot() {
        return robot;
    }

    /** The number of manipulations. */
    public int depth() {
        return depth;
    }

    /** The sum of their costs. */
    public double cost() {
        return cost;
    }

    /** The manipulations, first to last. */
    public List<Manipulation> manipulations() {
        List<Manipulation> all = new ArrayList<>();
        for (Branch branch = this; branch.depth > 0; branch = branch.parent()) {
            all.add(branch.last());
        }
        Collections.reverse(all);
        return all;
    }

    /** The movables that have been moved. */
    public Ints moved() {
        Ints moved = new Ints();
        for (Branch branch = this; branch.depth > 0; branch = branch.parent()) {
            for (Manipulation move : branch.last().all()) {
                moved.include(move.movable());
            }
        }
        return moved;
    }

    /** The depth of the first state on the way here from which the drive is known not to get on, or -1. */
    public int firstUndrivable() {
        int first = hasNoWalkTo(null) ? depth : -1;
        for (Branch branch = this; branch.depth > 0; branch = branch.parent()) {
            if (branch.parent().hasNoWalkTo(branch.last().robotStart())) {
                first = branch.depth - 1;
            }
        }
        return first;
    }

    /** Whether the drive is known not to get here. */
    public boolean isUndrivable() {
        return firstUndrivable() >= 0 && firstUndrivable() < depth;
    }

    private boolean hasNoWalkTo(@Nullable Pose hold) {
        Walk walk = walkTo(hold);
        return walk != null && walk.poses().isEmpty();
    }

    @Nullable
    Walk walkTo(@Nullable Pose hold) {
        for (Walk walk : walks) {
            if (Objects.equals(walk.to(), hold)) {
                return walk;
            }
        }
        return null;
    }

    void remember(Walk walk) {
        walks.add(walk);
    }
}
