package dev.namo.planners.search;

import dev.namo.geometry.grid.Area;
import dev.namo.geometry.grid.Component;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Anchor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Movables that the robot would have to pass through, and what lies beyond them.
 *
 * @param movables in the order in which it meets them
 * @param beyond the nodes of the next component, or those by which the destination is tied to the grid
 * @param id that component's id, or {@link #DESTINATION}
 */
public record Crossing(IntArrayList movables, Supplier<Area> beyond, long id) {
    /** The id of a crossing that ends at the destination, which its last movable covers. */
    public static final long DESTINATION = -1;

    /** The crossing into a component. */
    public static Crossing into(IntArrayList movables, Component component) {
        return new Crossing(movables, component::area, component.id());
    }

    /** The crossing that frees a covered destination. */
    public static Crossing onto(IntArrayList movables, List<Anchor> ends) {
        Area nodes = new Area();
        ends.forEach(end -> nodes.add(end.node()));
        return new Crossing(movables, () -> nodes, DESTINATION);
    }

    /** Whether the robot could get beyond if these movables, and no others, were gone. */
    boolean isOpenTo(Access access, Grid grid) {
        Area area = beyond.get();
        long visit = grid.newVisit();
        List<Region> reached = new ArrayList<>(access.regions());
        reached.forEach(region -> region.visit(visit));
        for (int i = 0; i < reached.size(); i++) {
            Region region = reached.get(i);
            if (area.meets(region)) {
                return true;
            }
            for (Region next : grid.coveredNeighbours(region)) {
                if (movables.containsAll(next.cover()) && next.visit(visit)) {
                    reached.add(next);
                }
            }
            for (Region next : grid.freeNeighbours(region)) {
                if (next.visit(visit)) {
                    reached.add(next);
                }
            }
        }
        return false;
    }
}
