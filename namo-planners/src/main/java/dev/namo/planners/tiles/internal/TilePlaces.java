package dev.namo.planners.tiles.internal;

import dev.namo.api.Pose;

/** Where the robot stands on each tile of a frame.
 *
 * @param home some tile
 * @param atHome its pose there */
record TilePlaces(TileFrame frame, int home, Pose atHome) {
    /** The robot's pose on a tile. */
    Pose on(int tile) {
        return frame.shifted(atHome, home, tile);
    }

    /** The inner tile on which the robot's origin is nearest to a point. */
    int near(double x, double y) {
        return frame.tileAt(x - atHome.x() + frame.x(home), y - atHome.y() + frame.y(home));
    }
}
