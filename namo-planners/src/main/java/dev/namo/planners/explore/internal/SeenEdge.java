package dev.namo.planners.explore.internal;

import dev.namo.api.Point;
import org.jspecify.annotations.Nullable;

/**
 * A straight piece of an outline in view, with its ends in either order.
 *
 * @param id the movable that it belongs to, or null for something fixed
 */
public record SeenEdge(@Nullable String id, Point from, Point to) {}
