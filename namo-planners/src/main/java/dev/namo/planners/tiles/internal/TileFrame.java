package dev.namo.planners.tiles.internal;

import dev.namo.api.Bounds;
import dev.namo.api.Pose;
import org.jspecify.annotations.Nullable;

/**
 * Where a lattice lies in the world.
 *
 * @param originX the x of the first tile's centre
 * @param originY its y
 * @param side the side of a tile
 */
record TileFrame(TileLattice lattice, double originX, double originY, double side) {
    /** Lengths that differ by less, in metres, are the same but for rounding. */
    static final double SAME = 1e-6;

    /** The tiles outside the bounds on each side. A body within the bounds is then never on the outermost. */
    private static final int BORDER = 2;

    /** The tiles over some bounds, one of them centred on a point; or null if they are too many. */
    static @Nullable TileFrame over(Bounds bounds, double x, double y, double side) {
        double originX = origin(bounds.minX(), x, side);
        double originY = origin(bounds.minY(), y, side);
        double columns = Math.floor((bounds.maxX() - originX) / side) + 1 + BORDER;
        double rows = Math.floor((bounds.maxY() - originY) / side) + 1 + BORDER;
        return Math.max(Long.SIZE, columns) * rows > TileLattice.MOST_TILES
                ? null
                : new TileFrame(new TileLattice((int) columns, (int) rows), originX, originY, side);
    }

    /** It is rounded, so that trips from different tiles find the same frame and what was prepared for it. */
    private static double origin(double least, double centre, double side) {
        return Math.rint((centre - (Math.floor((centre - least + SAME) / side) + BORDER) * side) * 1e8) / 1e8;
    }

    double x(int tile) {
        return originX + lattice.x(tile) * side;
    }

    double y(int tile) {
        return originY + lattice.y(tile) * side;
    }

    /** The inner tile nearest to a point. */
    int tileAt(double x, double y) {
        return lattice.tile(
                nearest((x - originX) / side, lattice.columns()), nearest((y - originY) / side, lattice.rows()));
    }

    private static int nearest(double place, int count) {
        return (int) Math.max(1, Math.min(count - 2, Math.floor(place + 0.5 + SAME)));
    }

    /** A pose on one tile, taken to another. */
    Pose shifted(Pose pose, int from, int to) {
        return Pose.of(
                pose.x() + (lattice.x(to) - lattice.x(from)) * side,
                pose.y() + (lattice.y(to) - lattice.y(from)) * side,
                pose.heading());
    }
}
