package dev.namo.planners.tiles.translation;

import dev.namo.api.Bounds;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Box;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileWindow;
import org.jspecify.annotations.Nullable;

/**
 * Where a lattice lies in the world. It may be a part of the one over the whole floor.
 *
 * @param originX the x of the centre of the whole floor's first tile
 * @param originY its y
 * @param side the side of a tile
 * @param firstColumn the column of the whole floor that is the lattice's first
 * @param firstRow the same row
 */
public record TileFrame(
        TileLattice lattice, double originX, double originY, double side, long firstColumn, long firstRow) {
    /** Lengths that differ by less, in metres, are the same but for rounding. */
    public static final double SAME = 1e-6;

    /** The tiles outside the bounds on each side. A body within the bounds is then never on the outermost. */
    private static final int BORDER = 2;

    /** The tiles over some bounds, one of them centred on a point; or null if they are too many. */
    static @Nullable TileFrame over(Bounds bounds, double x, double y, double side) {
        return over(
                bounds,
                x,
                y,
                side,
                new Box().reset(bounds.minX(), bounds.minY()).add(bounds.maxX(), bounds.maxY()),
                0);
    }

    /**
     * The same tiles, as far as they are in a box.
     *
     * @param rim the metres round the box in which bodies can stand too, though nothing moves there
     */
    static @Nullable TileFrame over(Bounds bounds, double x, double y, double side, Box part, double rim) {
        double originX = origin(bounds.minX(), x, side);
        double originY = origin(bounds.minY(), y, side);
        long rimTiles = 1 + (long) Math.ceil(rim / side);
        Span across = Span.of(part.minX() - originX, part.maxX() - originX, bounds.maxX() - originX, side, rimTiles);
        Span up = Span.of(part.minY() - originY, part.maxY() - originY, bounds.maxY() - originY, side, rimTiles);
        if ((double) Math.max(Long.SIZE, across.count()) * up.count() > TileLattice.MOST_TILES) {
            return null;
        }
        TileWindow usable = new TileWindow((int) across.from(), (int) up.from(), (int) across.to(), (int) up.to());
        TileLattice lattice = new TileLattice((int) across.count(), (int) up.count(), usable);
        return new TileFrame(lattice, originX, originY, side, across.first(), up.first());
    }

    /** The columns or rows of a part of the floor: the first, their count, and among those the usable ones. */
    private record Span(long first, long count, long from, long to) {
        /** The span of some metres from the origin, on a floor that ends at another. It is not cut near an end. */
        static Span of(double low, double high, double end, double side, long rim) {
            long last = (long) Math.floor(end / side) + BORDER;
            long from = (long) Math.floor(low / side);
            long to = (long) Math.ceil(high / side);
            boolean cutsLow = from - rim > BORDER;
            boolean cutsHigh = to + rim < last - BORDER;
            long first = cutsLow ? from - rim : 0;
            long count = (cutsHigh ? to + rim : last) - first + 1;
            return new Span(first, count, cutsLow ? rim : 0, cutsHigh ? count - 1 - rim : count - 1);
        }
    }

    /** It is rounded, so that trips from different tiles find the same frame and what was prepared for it. */
    private static double origin(double least, double centre, double side) {
        return PortableMath.rint((centre - (Math.floor((centre - least + SAME) / side) + BORDER) * side) * 1e8) / 1e8;
    }

    double x(int tile) {
        return originX + (firstColumn + lattice.x(tile)) * side;
    }

    double y(int tile) {
        return originY + (firstRow + lattice.y(tile)) * side;
    }

    /** The inner tile nearest to a point. */
    int tileAt(double x, double y) {
        return lattice.tile(
                nearest((x - originX) / side - firstColumn, lattice.columns()),
                nearest((y - originY) / side - firstRow, lattice.rows()));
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
