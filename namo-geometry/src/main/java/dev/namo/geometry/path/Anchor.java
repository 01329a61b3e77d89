package dev.namo.geometry.path;

import dev.namo.api.Pose;
import dev.namo.geometry.grid.Region;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A node that the robot can move to in a straight line from an exact pose, and back.
 *
 * @param blockers the movables that cover the node or stand in the way, in rising order; none if the way is free
 */
public record Anchor(Pose pose, long node, Region region, IntArrayList blockers) {}
