package dev.namo.planners.keyhole.internal;

import dev.namo.geometry.grid.Area;
import dev.namo.geometry.grid.FreeComponent;
import org.jspecify.annotations.Nullable;

/**
 * The chapter's PrevList: where the robot could walk in each state of a branch. It keeps nodes, since components and
 * their labels change with every move.
 */
public record Visited(Area area, @Nullable Visited before) {
    /** Whether the robot could once walk in all of a component. */
    public boolean covers(FreeComponent component) {
        return area.contains(component) || (before != null && before.covers(component));
    }
}
