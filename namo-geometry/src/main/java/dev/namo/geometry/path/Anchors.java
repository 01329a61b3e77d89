package dev.namo.geometry.path;

import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.drive.Steering;
import dev.namo.geometry.grid.FreeComponent;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ties exact poses to the grid. Starts, goals and holds seldom lie on a node, and may be nearer to a wall than the grid
 * can see, so each tie is swept in exact geometry.
 */
public final class Anchors {
    /** How many nodes beyond the nearest are tried on each side. */
    private static final int AROUND = 4;

    /** The offsets of the columns and rows that are tried, around the lower left of the four nearest nodes. */
    private static final int[][] OFFSETS = offsets();

    private static final int NEAREST = 4;
    private static final int MOST_FAILURES = 8;
    private static final int STRIDES_OUT = 12;
    private static final int REGIONS_IN_A_STEP = 16;

    private final FreeFloor floor;
    private final Lattice lattice;
    private final Collider onGrid;

    /**
     * The free regions within the offsets that a pose has no tie to yet. Mostly there is none, which ends the search.
     */
    private final List<Region> untied = new ArrayList<>();

    /**
     * A pose that is being tied, and the ties so far.
     *
     * @param blockers the movables that it overlaps, or null if none may be in the way
     */
    private record Tying(Pose pose, @Nullable Ints blockers, List<Anchor> anchors) {}

    Anchors(FreeFloor floor, Lattice lattice, Collider onGrid) {
        this.floor = floor;
        this.lattice = lattice;
        this.onGrid = onGrid;
    }

    private static int[][] offsets() {
        int side = 2 * AROUND + 2;
        Frontier nearest = new Frontier();
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            nearest.push(Planar.length(i % side - AROUND - 0.5, row - AROUND - 0.5), i);
        }
        int[][] offsets = new int[side * side][];
        for (int k = 0; k < offsets.length; k++) {
            int i = nearest.pop();
            offsets[k] = new int[] {i % side - AROUND, i / side - AROUND};
        }
        return offsets;
    }

    /** A pose's ties to free nodes, at most one for each region. */
    public List<Anchor> free(Pose pose) {
        return find(new Tying(pose, null, new ArrayList<>(2)));
    }

    /** As {@link #free}, with the ties that only movables block. */
    public List<Anchor> relaxed(Pose pose) {
        return find(new Tying(pose, new Ints(), new ArrayList<>(2)));
    }

    /**
     * Either kind of ties for a pose at which a trip ends, where a bare bumper holds nothing and keeps its clearance.
     */
    List<Anchor> ofGoal(Pose pose, boolean relaxed) {
        return find(new Tying(pose, relaxed ? new Ints() : null, new ArrayList<>(2)), 0);
    }

    /**
     * The task of flooding the grid until it is known whether any of some free ties is connected to any of some others.
     * Nothing may move meanwhile. */
    public Task<Boolean> areConnected(List<Anchor> starts, List<Anchor> ends) {
        return Task.any(
                starts.iterator(),
                start -> Task.any(ends.iterator(), end -> areConnected(start.region(), end.region())));
    }

    private Task<Boolean> areConnected(Region one, Region other) {
        return () -> {
            Grid grid = floor.grid();
            for (int i = 0; i < REGIONS_IN_A_STEP; i++) {
                FreeComponent ours = grid.floodedFrom(one);
                FreeComponent theirs = grid.floodedFrom(other);
                if (ours == theirs || ours.isWhole() || theirs.isWhole()) {
                    return Task.done(ours == theirs);
                }
                grid.floodFurther(ours.regions().size() <= theirs.regions().size() ? one : other, 1);
            }
            return areConnected(one, other);
        };
    }

    private List<Anchor> find(Tying tying) {
        return find(tying, takeInHand(tying.pose()));
    }

    private List<Anchor> find(Tying tying, int inHand) {
        if (floor.collider().robotHit(tying.pose(), tying.pose(), tying.blockers()) == Collider.NOTHING) {
            Pose body = floor.onGrid(tying.pose());
            boolean sawNodes = tieAround(tying, List.of(body), OFFSETS.length) > 0;
            for (int way = 0; way < 8 && tying.anchors().isEmpty() && !sawNodes; way++) {
                leaveNiche(tying, body, way * Math.PI / 2 + (way < 4 ? body.heading() : 0));
            }
        }
        for (int i = 0; i < inHand; i++) {
            onGrid.inHand().removeLast();
        }
        return tying.anchors();
    }

    /** A bare bumper holds an object from within its clearance. Gives the number of movables that it is so near to. */
    private int takeInHand(Pose pose) {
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

    /** Whether the robot could slide straight from one pose to another. */
    boolean isInSight(Pose from, Pose to) {
        int inHand = takeInHand(from) + takeInHand(to);
        boolean free = slide(floor.collider(), from, to, null) != null;
        for (int i = 0; i < inHand; i++) {
            onGrid.inHand().removeLast();
        }
        return free;
    }

    /** A free, straight way between two poses, whatever the drive. */
    static @Nullable List<Pose> slide(Collider collider, Pose from, Pose to, @Nullable Ints passed) {
        for (List<Pose> way : Steering.slides(from, to, collider.robot().isDisc())) {
            int clear = 0;
            while (clear < way.size()
                    && collider.robotHit(clear == 0 ? from : way.get(clear - 1), way.get(clear), passed)
                            == Collider.NOTHING) {
                clear++;
            }
            if (clear == way.size()) {
                return way;
            }
        }
        return null;
    }

    /** A niche may fit the robot too closely to have a node, so it first goes straight out, if it can. */
    private void leaveNiche(Tying tying, Pose body, double direction) {
        double stride = floor.problem().robot().radius() / 2;
        Pose here = body;
        for (int strides = 1; strides <= STRIDES_OUT && tying.anchors().isEmpty(); strides++) {
            Pose next = Pose.of(
                    here.x() + stride * PortableMath.cos(direction),
                    here.y() + stride * PortableMath.sin(direction),
                    body.heading());
            if (onGrid.robotHit(here, next, tying.blockers() == null ? null : new Ints()) != Collider.NOTHING) {
                return;
            }
            here = next;
            tieAround(tying, List.of(body, here), NEAREST);
        }
    }

    /** Adds the ties to the nodes around the end of a lead, and gives the number that failed. */
    private int tieAround(Tying tying, List<Pose> lead, int offsets) {
        Grid grid = floor.grid();
        List<Anchor> anchors = tying.anchors();
        boolean relaxed = tying.blockers() != null;
        Pose pose = lead.get(lead.size() - 1);
        int column = (int) Math.floor(lattice.column(pose.x()));
        int row = (int) Math.floor(lattice.row(pose.y()));
        int nearest = lattice.layerAt(pose.heading());
        int failures = 0;
        for (int i = 0; i < offsets && failures < MOST_FAILURES; i++) {
            // A pose with free nodes all round needs no more. One in a neck may tie to both sides of it.
            if (i == NEAREST && isSurrounded(column, row, nearest, anchors)) {
                break;
            }
            if (i == NEAREST) {
                findUntied(column, row, nearest, anchors);
            }
            // Beyond the nearest, covered nodes count only while there is no tie at all.
            if (i >= NEAREST && untied.isEmpty() && !(relaxed && anchors.isEmpty())) {
                break;
            }
            for (int turn = 0; turn < Math.min(3, lattice.layers()); turn++) {
                long node = Node.of(column + OFFSETS[i][0], row + OFFSETS[i][1], layer(nearest, turn));
                Region region = relaxed || grid.isFree(node) ? grid.regionAt(node) : null;
                if (region != null && isNew(region, anchors, i < NEAREST) && !tie(tying, lead, node, region)) {
                    failures++;
                }
            }
        }
        floor.meter().expand(1 + failures / 2);
        return failures;
    }

    /** A layer, the next, and the one before, for the turns 0, 1 and 2. */
    private int layer(int nearest, int turn) {
        return Math.floorMod(nearest + (turn == 2 ? -1 : turn), lattice.layers());
    }

    private void findUntied(int column, int row, int nearest, List<Anchor> anchors) {
        untied.clear();
        for (int turn = 0; turn < Math.min(3, lattice.layers()); turn++) {
            floor.grid()
                    .freeRegionsIn(
                            Node.of(column - AROUND, row - AROUND, layer(nearest, turn)), 2 * AROUND + 2, untied);
        }
        for (Anchor anchor : anchors) {
            untied.remove(anchor.region());
        }
    }

    private boolean isSurrounded(int column, int row, int layer, List<Anchor> anchors) {
        boolean surrounded = !anchors.isEmpty() && anchors.get(0).blockers().length == 0;
        for (int i = 0; i < NEAREST; i++) {
            surrounded &= floor.grid().isFree(Node.of(column + OFFSETS[i][0], row + OFFSETS[i][1], layer));
        }
        return surrounded;
    }

    /** Covered nodes beyond the nearest add nothing that the regions' own neighbours do not give. */
    private static boolean isNew(Region region, List<Anchor> anchors, boolean nearest) {
        for (int i = 0; i < anchors.size(); i++) {
            if (anchors.get(i).region() == region) {
                return false;
            }
        }
        return region.isFree() || nearest || anchors.isEmpty();
    }

    private boolean tie(Tying tying, List<Pose> lead, long node, Region region) {
        Ints passed = null;
        if (tying.blockers() != null) {
            passed = Ints.of(region.cover());
            passed.include(tying.blockers().toArray());
        }
        Pose pose = lead.get(lead.size() - 1);
        List<Pose> rest = slide(onGrid, pose, poseAt(node, pose), passed);
        if (rest == null || (lead.size() > 1 && onGrid.robotHit(lead.get(0), pose, passed) != Collider.NOTHING)) {
            return false;
        }
        List<Pose> way = new ArrayList<>(lead.size() + rest.size());
        way.addAll(lead);
        way.addAll(rest);
        tying.anchors()
                .add(new Anchor(
                        tying.pose(), way, node, region, passed == null ? region.cover() : passed.toSortedArray()));
        untied.remove(region);
        return true;
    }

    /** The pose of the grid's body at a node. A disc keeps the heading that it has at another pose. */
    Pose poseAt(long node, Pose like) {
        return onGrid.robot().isDisc()
                ? Pose.of(lattice.x(Node.column(node)), lattice.y(Node.row(node)), like.heading())
                : lattice.pose(node);
    }
}
