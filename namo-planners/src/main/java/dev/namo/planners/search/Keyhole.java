package dev.namo.planners.search;

import org.jspecify.annotations.Nullable;

/**
 * The subproblem of getting past the first movable of a crossing (chapter 8, definition 8.1).
 *
 * @param onward the crossing that the route takes next, or null if the destination should then be accessible
 */
public record Keyhole(Crossing crossing, @Nullable Crossing onward, Destination destination) {
    /** The movable to move. */
    public int movable() {
        return crossing.movables().getFirst();
    }
}
