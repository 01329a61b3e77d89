package dev.namo.geometry.path;

import dev.namo.api.Pose;
import dev.namo.geometry.grid.Region;
import java.util.List;

/**
 * A node that the robot can move to from an exact pose, and back, without a search.
 *
 * @param pose the robot's exact pose
 * @param path the poses of the grid's body that lead from there to the node
 * @param blockers the movables that cover the node or stand on the path, in rising order
 */
@SuppressWarnings("ArrayRecordComponent") // Anchors are never compared.
public record Anchor(Pose pose, List<Pose> path, long node, Region region, int[] blockers) {
    /** Where the grid's body is when the robot is at the exact pose. */
    public Pose body() {
        return path.get(0);
    }

    /** Whether no movable blocks it. */
    public boolean isFree() {
        return blockers.length == 0;
    }
}
