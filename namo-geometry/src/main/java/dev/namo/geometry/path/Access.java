package dev.namo.geometry.path;

import dev.namo.api.Pose;
import dev.namo.geometry.grid.Area;
import dev.namo.geometry.grid.FreeComponent;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.search.Batches;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The robot's {@link Reach} on a grid. It is flooded only as far as each question needs. */
public final class Access implements Reach {
    /** Within this many cells a pose may be accessible in a straight line although no node is. */
    private static final int DIRECT_CELLS = 12;

    private static final int REGIONS_IN_A_STEP = 32;

    private final FreeFloor floor;
    private final Pose robot;
    private final List<Anchor> anchors;
    private @Nullable Area area;

    Access(FreeFloor floor, Pose robot) {
        this.floor = floor;
        this.robot = robot;
        this.anchors = floor.anchors().free(robot);
    }

    List<Anchor> anchors() {
        return anchors;
    }

    /** Where the robot stands. */
    public Pose robot() {
        return robot;
    }

    /**
     * Floods all of it, a few regions in each step and the first few at once. The methods that need all of it would
     * otherwise flood it in one step, which is long on a large floor. Nothing may move meanwhile.
     */
    public Task<Access> flood() {
        for (Anchor anchor : anchors) {
            if (!floor.grid().floodFurther(anchor.region(), REGIONS_IN_A_STEP).isWhole()) {
                return this::flood;
            }
        }
        return Task.done(this);
    }

    /** Floods it and does an action for each of its regions, in steps as {@link #flood} does. */
    public Task<Access> forEachRegion(Consumer<Region> action) {
        return flood().thenAtOnce(flooded -> Batches.forEach(regions(), REGIONS_IN_A_STEP, action, this));
    }

    /** Mostly one. There are several if the robot stands in a neck that the grid cannot see, and none in a niche. */
    public List<FreeComponent> components() {
        List<FreeComponent> components = new ArrayList<>(1);
        for (Anchor anchor : anchors) {
            FreeComponent component = floor.grid().componentOf(anchor.region());
            if (!components.contains(component)) {
                components.add(component);
            }
        }
        return components;
    }

    @Override
    public long id() {
        // In a niche that the grid cannot see, only the pose tells one space from another.
        long id = anchors.isEmpty() ? PoseKey.of(0, robot, floor.lattice().cell(), Math.PI) : Long.MAX_VALUE;
        for (FreeComponent component : components()) {
            id = Math.min(id, component.id());
        }
        return id;
    }

    /** The regions of all its components. */
    public List<Region> regions() {
        List<Region> regions = new ArrayList<>();
        for (FreeComponent component : components()) {
            regions.addAll(component.regions());
        }
        return regions;
    }

    /** Finds the movables whose C-obstacles border on it, or that shut the robot into a niche, by rising index. */
    public Task<List<Integer>> movablesBeside() {
        BitSet movables = new BitSet();
        return forEachRegion(region -> addMovablesBeside(region, movables)).thenAtOnce(flooded -> {
            for (Anchor anchor : floor.anchors().relaxed(robot)) {
                addAll(anchor.blockers(), movables);
            }
            List<Integer> indices = new ArrayList<>();
            for (int movable = movables.nextSetBit(0); movable >= 0; movable = movables.nextSetBit(movable + 1)) {
                indices.add(movable);
            }
            return Task.done(indices);
        });
    }

    private void addMovablesBeside(Region region, BitSet into) {
        for (Region covered : floor.grid().coveredNeighbours(region)) {
            addAll(covered.cover(), into);
        }
    }

    private static void addAll(int[] movables, BitSet into) {
        for (int movable : movables) {
            into.set(movable);
        }
    }

    /** Its nodes, which outlast later moves. */
    public Area area() {
        if (area == null) {
            area = Area.of(regions());
        }
        return area;
    }

    /** Whether a region is part of it. */
    public boolean contains(@Nullable Region region) {
        if (region == null || !region.isFree()) {
            return false;
        }
        for (int i = 0; i < anchors.size(); i++) {
            if (floor.grid().areConnected(anchors.get(i).region(), region)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a node is part of it. */
    public boolean containsNode(long node) {
        return floor.grid().isFree(node) && contains(floor.grid().regionAt(node));
    }

    /** Whether one of the four nodes around a pose is part of it. That is a quick guess at {@link #contains(Pose)}. */
    public boolean isBeside(Pose pose) {
        Pose body = floor.onGrid(pose);
        Lattice lattice = floor.lattice();
        int column = (int) Math.floor(lattice.column(body.x()));
        int row = (int) Math.floor(lattice.row(body.y()));
        int layer = lattice.layers() == 1 ? 0 : lattice.layerAt(body.heading());
        for (int corner = 0; corner < 4; corner++) {
            if (containsNode(Node.of(column + corner % 2, row + corner / 2, layer))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean contains(Pose pose) {
        if (floor.rulesOut(pose) && !pose.equals(robot)) {
            return false;
        }
        for (Anchor anchor : floor.anchors().free(pose)) {
            if (contains(anchor.region())) {
                return true;
            }
        }
        return robot.distanceTo(pose) <= DIRECT_CELLS * floor.lattice().cell()
                && floor.anchors().isInSight(robot, pose);
    }

    @Override
    public boolean containsGoal() {
        return !floor.problem().hasGoal() || floor.goal().isReachedBy(this);
    }
}
