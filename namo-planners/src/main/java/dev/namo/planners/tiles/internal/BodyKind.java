package dev.namo.planners.tiles.internal;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the agent is, or all the bodies that lie alike on their tiles and are held alike.
 *
 * @param obstacle one of them, or null for the agent
 * @param pose its pose from the centre of its tile
 * @param outline what it collides as: its own outline, or on a floor that was inferred the tiles that it covers
 */
record BodyKind(@Nullable Obstacle obstacle, Pose pose, TileOutline outline) {
    /** Whether it takes in an obstacle whose pose is at some offset from the centre of its tile. */
    boolean includes(Obstacle other, double x, double y) {
        if (obstacle == null
                || Math.abs(x - pose.x()) + Math.abs(y - pose.y()) > TileFrame.SAME
                || other.pose().heading() != pose.heading()
                || other.handling() != obstacle.handling()
                || !isSame(other.contactPoints(), obstacle.contactPoints())) {
            return false;
        }
        return isSame(other.shape().outline(), obstacle.shape().outline());
    }

    private static boolean isSame(List<Point> ours, List<Point> theirs) {
        boolean same = ours.size() == theirs.size();
        for (int i = 0; same && i < ours.size(); i++) {
            Point a = ours.get(i);
            Point b = theirs.get(i);
            same = Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()) < TileFrame.SAME;
        }
        return same;
    }
}
