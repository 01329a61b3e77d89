package dev.namo.planners.search;

import dev.namo.api.Pose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A state of the world, known by the manipulations that lead to it. */
public final class Branch {
    private final @Nullable Branch parent;
    private final @Nullable Manipulation last;
    private final Pose robot;
    private final int depth;
    private final double cost;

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

    /** How many times a movable has been moved. */
    public int timesMoved(int movable) {
        int times = 0;
        for (Branch branch = this; branch.depth > 0; branch = branch.parent()) {
            times += branch.last().movable() == movable ? 1 : 0;
        }
        return times;
    }
}
