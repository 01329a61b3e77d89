package dev.namo.geometry.path;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Lattice;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.collections.api.IntIterable;

/**
 * A problem's world as one search changes it: the exact geometry and a grid, kept in step. One thread uses it.
 */
public final class Workspace {
    /** The overlap that a search takes for touching. It is well inside what the validator allows. */
    public static final double OVERLAP = 2e-5;

    private final Problem problem;
    private final Meter meter;
    private final Collider collider;
    private final Grid grid;
    private final Steering steering;
    private final Anchors anchors;
    private final Walker walker;

    /** The world as the problem gives it, on a grid of some resolution. */
    public Workspace(Problem problem, Lattice.Resolution resolution, Meter meter) {
        this.problem = problem;
        this.meter = meter;
        collider = new Collider(problem, OVERLAP, meter);
        grid = new Grid(Lattice.of(problem.world().fixed(), problem.robot(), resolution, meter), layout(), meter);
        steering = new Steering(problem.robot(), collider);
        anchors = new Anchors(grid, steering, problem.robot(), meter);
        walker = new Walker(problem, grid, steering, anchors, meter);
    }

    /** The problem, as it was given. */
    public Problem problem() {
        return problem;
    }

    /** The budget that the search spends. */
    public Meter meter() {
        return meter;
    }

    /** Exact collision. */
    public Collider collider() {
        return collider;
    }

    /** Where the movables stand. Move them through the {@link #grid}. */
    public Layout layout() {
        return collider.layout();
    }

    /** The configuration space. */
    public Grid grid() {
        return grid;
    }

    /** The ties between poses and the grid. */
    public Anchors anchors() {
        return anchors;
    }

    /** Where a robot at a pose can walk, until the next move. */
    public Access access(Pose robot) {
        return new Access(robot, grid, anchors, steering);
    }

    /** A path for the robot's drive between two poses, among the movables as they stand. */
    public Optional<List<Pose>> walk(Pose from, Pose to) {
        return walker.walk(from, to);
    }

    /** Whether a disc or polygon robot can get from one pose to another in one simple move. */
    public boolean isInSight(Pose from, Pose to) {
        return steering.holonomic(from, to, null) != null;
    }

    /** What a standing movable overlaps, as furniture may at the start, or {@link Collider#NOTHING}. */
    public int overlapOf(int movable) {
        Pose pose = layout().pose(movable);
        layout().lift(movable);
        int owner = collider.overlap(layout().body(movable), pose);
        layout().place(movable, pose);
        return owner;
    }

    /** Does a task while some movables are lifted. */
    public <T> T without(IntIterable movables, Supplier<T> task) {
        int[] standing = movables.reject(layout()::isLifted).toSortedArray();
        try {
            Arrays.stream(standing).forEach(grid::lift);
            return task.get();
        } finally {
            Arrays.stream(standing).forEach(movable -> grid.place(movable, layout().pose(movable)));
        }
    }

    /** Does a task while a lifted movable stands at a pose. */
    public <T> T with(int movable, Pose pose, Supplier<T> task) {
        meter.expand(3 * grid.lattice().layers());
        Pose stood = layout().pose(movable);
        try {
            grid.place(movable, pose);
            return task.get();
        } finally {
            grid.lift(movable);
            layout().place(movable, stood);
            layout().lift(movable);
        }
    }

    /** A short path for a holonomic robot with the ends of a free, dense one that was found without a grid. */
    public static List<Pose> tighten(List<Pose> dense, Robot robot, Collider collider, Meter meter) {
        return new Smoother(new Steering(robot, collider), meter).smooth(dense).orElse(dense);
    }
}
