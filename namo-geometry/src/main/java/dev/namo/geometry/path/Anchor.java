package dev.namo.geometry.path;

import dev.namo.api.Pose;
import dev.namo.geometry.grid.Region;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A node that the robot can move to from an exact pose, and back, without a search.
 *
 * @param way the poses that lead there, from the exact one to the node's
 * @param blockers the movables that cover the node or stand in the way, in rising order; none if the way is free
 */
public record Anchor(List<Pose> way, long node, Region region, IntArrayList blockers) {
    /** The exact pose. */
    public Pose pose() {
        return way.get(0);
    }
}
