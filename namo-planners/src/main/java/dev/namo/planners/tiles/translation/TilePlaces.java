package dev.namo.planners.tiles.translation;

import dev.namo.api.Pose;

/**
 * Where the robot stands on each tile of a frame.
 *
 * @param home some tile
 * @param atHome its pose there
 */
public record TilePlaces(TileFrame frame, int home, Pose atHome) {
    /** The robot's pose on a tile. */
    public Pose on(int tile) {
        return frame.shifted(atHome, home, tile);
    }

    /** The inner tile on which the robot's origin is nearest to a point. */
    public int near(double x, double y) {
        return frame.tileAt(x - atHome.x() + frame.x(home), y - atHome.y() + frame.y(home));
    }
}
