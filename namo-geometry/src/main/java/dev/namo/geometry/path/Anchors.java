package dev.namo.geometry.path;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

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

    private final Grid grid;
    private final Steering steering;
    private final Meter meter;
    private final boolean disc;
    private final double strideOut;

    /**
     * The free regions within the offsets that a pose has no tie to yet. Mostly there is none, which ends the search.
     */
    private final List<Region> untied = new ArrayList<>();

    Anchors(Grid grid, Steering steering, Robot robot, Meter meter) {
        this.meter = meter;
        this.grid = grid;
        this.steering = steering;
        this.disc = robot.footprint().isEmpty();
        this.strideOut = robot.radius() / 2;
    }

    private static int[][] offsets() {
        List<int[]> offsets = new ArrayList<>();
        for (int x = -AROUND; x <= AROUND + 1; x++) {
            for (int y = -AROUND; y <= AROUND + 1; y++) {
                offsets.add(new int[] {x, y});
            }
        }
        offsets.sort(Comparator.comparingDouble(offset -> Planar.length(offset[0] - 0.5, offset[1] - 0.5)));
        return offsets.toArray(int[][]::new);
    }

    /** A pose's ties to free nodes, at most one for each region. */
    public List<Anchor> free(Pose pose) {
        return find(pose, false);
    }

    /** As {@link #free}, with the ties that only movables block. */
    public List<Anchor> relaxed(Pose pose) {
        return find(pose, true);
    }

    private List<Anchor> find(Pose pose, boolean relaxed) {
        List<Anchor> anchors = new ArrayList<>(2);
        if (steering.isFree(pose, relaxed ? new Ints() : null)) {
            boolean sawNodes = tieAround(List.of(pose), OFFSETS.length, relaxed, anchors) > 0;
            for (int way = 0; way < 8 && anchors.isEmpty() && !sawNodes; way++) {
                double direction = way * Math.PI / 2 + (way < 4 ? pose.heading() : 0);
                leaveNiche(pose, direction, relaxed, anchors);
            }
        }
        return anchors;
    }

    /** A niche may fit the robot too closely to have a node, so it first goes straight out, if it can. */
    private void leaveNiche(Pose pose, double direction, boolean relaxed, List<Anchor> anchors) {
        Pose here = pose;
        for (int stride = 1; stride <= STRIDES_OUT && anchors.isEmpty(); stride++) {
            Pose next = Pose.of(
                    here.x() + strideOut * Math.cos(direction),
                    here.y() + strideOut * Math.sin(direction),
                    pose.heading());
            if (steering.holonomic(here, next, relaxed ? new Ints() : null) == null) {
                return;
            }
            here = next;
            tieAround(List.of(pose, here), NEAREST, relaxed, anchors);
        }
    }

    /** Adds the ties to the nodes around the end of a lead, and gives the number that failed. */
    private int tieAround(List<Pose> lead, int offsets, boolean relaxed, List<Anchor> anchors) {
        Lattice lattice = grid.lattice();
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
                if (region != null
                        && isNew(region, anchors, i < NEAREST)
                        && !tie(lead, node, region, relaxed, anchors)) {
                    failures++;
                }
            }
        }
        meter.expand(1 + failures / 2);
        return failures;
    }

    /** A layer, the next, and the one before, for the turns 0, 1 and 2. */
    private int layer(int nearest, int turn) {
        return Math.floorMod(nearest + (turn == 2 ? -1 : turn), grid.lattice().layers());
    }

    private void findUntied(int column, int row, int nearest, List<Anchor> anchors) {
        untied.clear();
        for (int turn = 0; turn < Math.min(3, grid.lattice().layers()); turn++) {
            grid.freeRegionsIn(Node.of(column - AROUND, row - AROUND, layer(nearest, turn)), 2 * AROUND + 2, untied);
        }
        anchors.forEach(anchor -> untied.remove(anchor.region()));
    }

    private boolean isSurrounded(int column, int row, int layer, List<Anchor> anchors) {
        boolean surrounded = !anchors.isEmpty() && anchors.get(0).blockers().isEmpty();
        for (int i = 0; i < NEAREST; i++) {
            surrounded &= grid.isFree(Node.of(column + OFFSETS[i][0], row + OFFSETS[i][1], layer));
        }
        return surrounded;
    }

    /** Covered nodes beyond the nearest add nothing that the regions' own neighbours do not give. */
    private static boolean isNew(Region region, List<Anchor> anchors, boolean nearest) {
        for (Anchor anchor : anchors) {
            if (anchor.region() == region) {
                return false;
            }
        }
        return region.isFree() || nearest || anchors.isEmpty();
    }

    private boolean tie(List<Pose> lead, long node, Region region, boolean relaxed, List<Anchor> anchors) {
        Ints passed = relaxed ? Ints.of(region.cover()) : null;
        Pose pose = lead.get(lead.size() - 1);
        List<Pose> rest = steering.holonomic(pose, poseAt(node, pose), passed);
        if (rest == null || (lead.size() > 1 && steering.holonomic(lead.get(0), pose, passed) == null)) {
            return false;
        }
        List<Pose> way = new ArrayList<>(lead);
        way.addAll(rest);
        IntArrayList blockers = passed == null ? new IntArrayList(0) : IntArrayList.newListWith(passed.toSortedArray());
        anchors.add(new Anchor(way, node, region, blockers));
        untied.remove(region);
        return true;
    }

    /** The robot's pose at a node. A disc keeps the heading that it has at another pose. */
    Pose poseAt(long node, Pose like) {
        Lattice lattice = grid.lattice();
        return disc
                ? Pose.of(lattice.x(Node.column(node)), lattice.y(Node.row(node)), like.heading())
                : lattice.pose(node);
    }
}
