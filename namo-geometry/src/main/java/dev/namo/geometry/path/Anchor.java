package dev.namo.geometry.path;

import dev.namo.api.Pose;
import dev.namo.geometry.grid.Region;
import java.util.List;

/**
 * A node that the robot can move to from an exact pose, and back, without a search.
 *
 * @param way the poses of the grid's body that lead from there to the node's
 * @param blockers the movables that cover the node or stand in the way, in rising order; none if the way is free
 */
@SuppressWarnings("ArrayRecordComponent") // Anchors are never compared.
public record Anchor(Pose pose, List<Pose> way, long node, Region region, int[] blockers) {}
