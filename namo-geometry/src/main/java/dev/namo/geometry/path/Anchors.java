package dev.namo.geometry.path;

import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.drive.Steering;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Connects exact poses to the grid. Starts, goals and holds seldom lie on a node, and may be nearer to a wall than the
 * grid can see, so the path from a pose to each of its {@link Anchor}s is swept in exact geometry.
 */
public final class Anchors {
    private static final int REGIONS_IN_A_STEP = 16;

    private final FreeFloor floor;
    private final Lattice lattice;
    private final Collider onGrid;

    Anchors(FreeFloor floor, Lattice lattice, Collider onGrid) {
        this.floor = floor;
        this.lattice = lattice;
        this.onGrid = onGrid;
    }

    /** A pose's anchors that nothing blocks, at most one in each region. */
    public List<Anchor> free(Pose pose) {
        return find(pose, AnchorSearch.Mode.FREE);
    }

    /** As {@link #free}, with the anchors that only movables block. */
    public List<Anchor> relaxed(Pose pose) {
        return find(pose, AnchorSearch.Mode.RELAXED);
    }

    /** The anchors of a pose at which the robot may hold something. */
    List<Anchor> find(Pose pose, AnchorSearch.Mode mode) {
        int excused = excuseMovablesWithinReach(pose);
        List<Anchor> anchors = new AnchorSearch(floor, pose, mode).run();
        endExcuses(excused);
        return anchors;
    }

    /** The anchors of a pose at which a trip ends. There a bare bumper holds nothing, and keeps its clearance. */
    List<Anchor> ofGoal(Pose pose, AnchorSearch.Mode mode) {
        return new AnchorSearch(floor, pose, mode).run();
    }

    /**
     * Floods the grid until it is known whether any of some free anchors is connected to any of some others. Nothing
     * may move meanwhile.
     */
    public Task<Boolean> areConnected(List<Anchor> starts, List<Anchor> ends) {
        return Task.any(
                starts.iterator(),
                start -> Task.any(ends.iterator(), end -> areConnected(start.region(), end.region())));
    }

    private Task<Boolean> areConnected(Region one, Region other) {
        return () -> {
            Grid grid = floor.grid();
            for (int i = 0; i < REGIONS_IN_A_STEP; i++) {
                if (!grid.floodSmallerSide(one, other)) {
                    return Task.done(grid.areConnected(one, other));
                }
            }
            return areConnected(one, other);
        };
    }

    /** Whether the robot could slide straight from one pose to another. */
    boolean isInSight(Pose from, Pose to) {
        int excused = excuseMovablesWithinReach(from) + excuseMovablesWithinReach(to);
        boolean isFree = slide(floor.collider(), from, to, null) != null;
        endExcuses(excused);
        return isFree;
    }

    /**
     * A bare bumper holds an object from within its clearance. This tells the collider to ask no clearance from the
     * movables that are so near to a pose, and gives their number.
     */
    private int excuseMovablesWithinReach(Pose pose) {
        Robot robot = floor.problem().robot();
        if (robot.clearance() < robot.reach()) {
            return 0;
        }
        Ints near = new Ints();
        floor.collider().robotHit(pose, pose, 2 * robot.reach() - robot.clearance(), near);
        for (int i = 0; i < near.size(); i++) {
            onGrid.inHand().add(near.get(i));
        }
        return near.size();
    }

    private void endExcuses(int count) {
        for (int i = 0; i < count; i++) {
            onGrid.inHand().removeLast();
        }
    }

    /**
     * A free, straight path between two poses, whatever the drive; or null.
     *
     * @param passed if given, takes the movables that are hit, which then do not block the path
     */
    static @Nullable List<Pose> slide(Collider collider, Pose from, Pose to, @Nullable Ints passed) {
        for (List<Pose> path : Steering.slides(from, to, collider.robot().isDisc())) {
            if (isFree(collider, from, path, passed)) {
                return path;
            }
        }
        return null;
    }

    private static boolean isFree(Collider collider, Pose from, List<Pose> path, @Nullable Ints passed) {
        Pose here = from;
        for (Pose next : path) {
            if (collider.robotHit(here, next, passed) != Collider.NOTHING) {
                return false;
            }
            here = next;
        }
        return true;
    }

    /** The pose of the grid's body at a node. A disc keeps the heading that it has at another pose. */
    Pose poseAt(long node, Pose like) {
        if (onGrid.robot().isDisc()) {
            return Pose.of(lattice.x(Node.column(node)), lattice.y(Node.row(node)), like.heading());
        }
        return lattice.pose(node);
    }
}
