package dev.namo.planners.connect;

import dev.namo.geometry.grid.Area;
import dev.namo.geometry.grid.Component;
import org.jspecify.annotations.Nullable;

/**
 * The chapter's PrevList: where the robot could walk in each state of a branch. It keeps nodes, since components and
 * their labels change with every move.
 */
public record Visited(Area area, @Nullable Visited before) {
    /** Whether the robot could once walk in all of a component. */
    public boolean covers(Component component) {
        return area.contains(component) || (before != null && before.covers(component));
    }
}
