package dev.namo.geometry.path;

import dev.namo.api.Pose;
import dev.namo.geometry.grid.Area;
import dev.namo.geometry.grid.Component;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Region;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a robot can walk from its pose without moving anything: the accessible space of chapter 8.2.3. */
public final class Access {
    /** Within this many cells a pose may be accessible in a straight line although no node is. */
    private static final int DIRECT_CELLS = 12;

    private final Pose robot;
    private final Grid grid;
    private final Anchors anchors;
    private final Steering steering;
    private final List<Component> components = new ArrayList<>(1);
    private @Nullable Area area;

    Access(Pose robot, Grid grid, Anchors anchors, Steering steering) {
        this.robot = robot;
        this.grid = grid;
        this.anchors = anchors;
        this.steering = steering;
        for (Anchor anchor : anchors.free(robot)) {
            Component component = grid.componentOf(anchor.region());
            if (!components.contains(component)) {
                components.add(component);
            }
        }
    }

    /** Where the robot stands. */
    public Pose robot() {
        return robot;
    }

    /** Mostly one. There are several if the robot stands in a neck that the grid cannot see, and none in a niche. */
    public List<Component> components() {
        return components;
    }

    /** A number that is the same for the same accessible space in the same layout. */
    public long id() {
        long id = Long.MAX_VALUE;
        for (Component component : components) {
            id = Math.min(id, component.id());
        }
        return id;
    }

    /** The regions of all its components. */
    public List<Region> regions() {
        return components.size() == 1
                ? components.get(0).regions()
                : components.stream()
                        .flatMap(component -> component.regions().stream())
                        .toList();
    }

    /** Its nodes, which outlast later moves. */
    public Area area() {
        if (area == null) {
            area = components.size() == 1 ? components.get(0).area() : Area.of(regions(), grid.meter());
        }
        return area;
    }

    /** Whether a region is part of it. */
    public boolean contains(Region region) {
        return region.isFree() && region.isIn(components);
    }

    /** Whether it has some node of an area. */
    public boolean meets(Area other) {
        return regions().stream().anyMatch(other::meets);
    }

    /** Whether the robot can walk to a pose. */
    public boolean reaches(Pose pose) {
        for (Anchor anchor : anchors.free(pose)) {
            if (contains(anchor.region())) {
                return true;
            }
        }
        return robot.distanceTo(pose) <= DIRECT_CELLS * grid.lattice().cell()
                && steering.holonomic(robot, pose, null) != null;
    }
}
