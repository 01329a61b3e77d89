package dev.namo.geometry.path;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Anchor}s of one pose, at most one in each region. It tries the four nodes round the pose first, and
 * mostly that is all. A pose in a neck that is too narrow to have nodes may get anchors farther off, on both sides of
 * the neck. A pose with no free node near it is first moved straight out of its niche.
 */
final class AnchorSearch {
    /** How many nodes beyond the nearest four are tried on each side. */
    static final int RANGE = 4;

    private static final int SQUARE = 2 * RANGE + 2;
    private static final int NEAREST = 4;

    /** The nodes that are tried, nearest first, from the lower left of the nearest four. */
    private static final Offset[] OFFSETS = offsetsByDistance();

    /** The layers that are tried, from the one whose heading is nearest. */
    private static final int[] LAYER_OFFSETS = {0, 1, -1};

    private static final int MOST_FAILURES = 8;

    /** The path out of a niche is at most this many half radii long. */
    private static final int STRIDES_OUT = 12;

    private final FreeFloor floor;
    private final Lattice lattice;
    private final Collider onGrid;
    private final Pose pose;

    /** The movables that the robot overlaps at the pose, or null if movables block. */
    private final @Nullable Ints overlapped;

    private final List<Anchor> anchors = new ArrayList<>(2);

    /** The free regions in range that have no anchor yet. Mostly there is none, which ends the search. */
    private final List<Region> unanchored = new ArrayList<>();

    /** What movables do to an anchor. */
    enum Mode {
        /** They block it. */
        FREE,

        /** They are noted as its blockers. */
        RELAXED
    }

    private record Offset(int columns, int rows) {}

    AnchorSearch(FreeFloor floor, Pose pose, Mode mode) {
        this.floor = floor;
        this.lattice = floor.lattice();
        this.onGrid = floor.gridCollider();
        this.pose = pose;
        this.overlapped = mode == Mode.RELAXED ? new Ints() : null;
    }

    private static Offset[] offsetsByDistance() {
        List<Offset> all = new ArrayList<>();
        Frontier nearest = new Frontier();
        for (int row = -RANGE; row <= RANGE + 1; row++) {
            for (int column = -RANGE; column <= RANGE + 1; column++) {
                nearest.push(Planar.length(column - 0.5, row - 0.5), all.size());
                all.add(new Offset(column, row));
            }
        }
        Offset[] sorted = new Offset[all.size()];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = all.get(nearest.pop());
        }
        return sorted;
    }

    List<Anchor> run() {
        if (floor.collider().robotHit(pose, pose, overlapped) != Collider.NOTHING) {
            return anchors;
        }
        Pose body = floor.onGrid(pose);
        int failures = tryNodesRound(List.of(body), OFFSETS.length);
        if (failures == 0) {
            leaveNicheAlongAxes(body, body.heading());
            leaveNicheAlongAxes(body, 0);
        }
        return anchors;
    }

    private boolean mayPassMovables() {
        return overlapped != null;
    }

    /** Tries a heading and the three directions at right angles to it, until there is an anchor. */
    private void leaveNicheAlongAxes(Pose body, double heading) {
        for (int quarter = 0; quarter < 4; quarter++) {
            if (anchors.isEmpty()) {
                leaveNiche(body, quarter * Math.PI / 2 + heading);
            }
        }
    }

    private void leaveNiche(Pose body, double direction) {
        double stride = floor.problem().robot().radius() / 2;
        double dx = stride * PortableMath.cos(direction);
        double dy = stride * PortableMath.sin(direction);
        Pose here = body;
        for (int strides = 0; strides < STRIDES_OUT; strides++) {
            Pose next = Pose.of(here.x() + dx, here.y() + dy, body.heading());
            if (onGrid.robotHit(here, next, mayPassMovables() ? new Ints() : null) != Collider.NOTHING) {
                return;
            }
            here = next;
            tryNodesRound(List.of(body, here), NEAREST);
            if (!anchors.isEmpty()) {
                return;
            }
        }
    }

    /**
     * Tries some of the nodes round the end of a path, and gives the number whose sweep was blocked.
     *
     * @param lead the pose of the grid's body, and after it the end of the path out of a niche, if there is one
     */
    private int tryNodesRound(List<Pose> lead, int offsets) {
        Grid grid = floor.grid();
        Pose end = lead.get(lead.size() - 1);
        int column = (int) Math.floor(lattice.column(end.x()));
        int row = (int) Math.floor(lattice.row(end.y()));
        int layer = lattice.layerAt(end.heading());
        int failures = 0;
        for (int i = 0; i < offsets; i++) {
            if (failures >= MOST_FAILURES) {
                break;
            }
            if (i == NEAREST) {
                if (isAmidFreeNodes(column, row, layer)) {
                    break;
                }
                findUnanchoredRegions(column, row, layer);
            }
            // Beyond the nearest four, covered nodes add nothing that their regions' neighbours do not give.
            boolean takesCovered = i < NEAREST || anchors.isEmpty();
            if (i >= NEAREST && unanchored.isEmpty() && !(mayPassMovables() && takesCovered)) {
                break;
            }
            for (int k = 0; k < layersToTry(); k++) {
                long node = Node.of(column + OFFSETS[i].columns(), row + OFFSETS[i].rows(), layerBeside(layer, k));
                Region region = mayPassMovables() || grid.isFree(node) ? grid.regionAt(node) : null;
                if (region != null && needsAnchor(region, i) && !addAnchor(lead, node, region)) {
                    failures++;
                }
            }
        }
        floor.meter().expand(1 + failures / 2);
        return failures;
    }

    private int layersToTry() {
        return Math.min(LAYER_OFFSETS.length, lattice.layers());
    }

    private int layerBeside(int layer, int index) {
        return Math.floorMod(layer + LAYER_OFFSETS[index], lattice.layers());
    }

    /** Whether the pose has a free anchor and free nodes all round, so that it cannot be in a neck. */
    private boolean isAmidFreeNodes(int column, int row, int layer) {
        boolean isAmid = !anchors.isEmpty() && anchors.get(0).isFree();
        for (int i = 0; i < NEAREST; i++) {
            isAmid &= floor.grid().isFree(Node.of(column + OFFSETS[i].columns(), row + OFFSETS[i].rows(), layer));
        }
        return isAmid;
    }

    private void findUnanchoredRegions(int column, int row, int layer) {
        for (int k = 0; k < layersToTry(); k++) {
            floor.grid().freeRegionsIn(Node.of(column - RANGE, row - RANGE, layerBeside(layer, k)), SQUARE, unanchored);
        }
        for (Anchor anchor : anchors) {
            unanchored.remove(anchor.region());
        }
    }

    private boolean needsAnchor(Region region, int offset) {
        for (int i = 0; i < anchors.size(); i++) {
            if (anchors.get(i).region() == region) {
                return false;
            }
        }
        return region.isFree() || offset < NEAREST || anchors.isEmpty();
    }

    /** Sweeps the path to a node, and says whether that is free and so has given an anchor. */
    private boolean addAnchor(List<Pose> lead, long node, Region region) {
        Ints passed = null;
        if (overlapped != null) {
            passed = Ints.of(region.cover());
            passed.include(overlapped.toArray());
        }
        Pose end = lead.get(lead.size() - 1);
        List<Pose> rest = Anchors.slide(onGrid, end, floor.anchors().poseAt(node, end), passed);
        if (rest == null || (lead.size() > 1 && onGrid.robotHit(lead.get(0), end, passed) != Collider.NOTHING)) {
            return false;
        }
        List<Pose> path = new ArrayList<>(lead.size() + rest.size());
        path.addAll(lead);
        path.addAll(rest);
        anchors.add(new Anchor(pose, path, node, region, passed == null ? region.cover() : passed.toSortedArray()));
        unanchored.remove(region);
        return true;
    }
}
