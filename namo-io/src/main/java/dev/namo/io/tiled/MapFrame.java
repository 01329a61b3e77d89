package dev.namo.io.tiled;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import java.awt.geom.AffineTransform;

/**
 * How a map lies in the world: its bottom left corner is the origin, and each cell is a square of {@code tileSize}.
 *
 * @param left the first column as the editor counts them, which in an infinite map may be negative; so too the top
 */
public record MapFrame(int left, int top, int columns, int rows, int tileWidth, int tileHeight, double tileSize) {
    /** The share of a tile by which a place that is on an edge may have missed it. */
    private static final double ROUNDING = 1e-9;

    public MapFrame withTileSize(double value) {
        // Outlines are kept to a micrometre, and curves to a millimetre.
        if (!(value >= 0.001 && value <= 1000)) {
            throw new IllegalArgumentException("tileSize must be from 0.001 to 1000, but is " + value);
        }
        return new MapFrame(left, top, columns, rows, tileWidth, tileHeight, value);
    }

    public Point toWorld(double x, double y) {
        return Point.of((x / tileWidth - left) * tileSize, ((double) top + rows - y / tileHeight) * tileSize);
    }

    public Point toPixels(Point world) {
        return Point.of(
                (world.x() / tileSize + left) * tileWidth, ((double) top + rows - world.y() / tileSize) * tileHeight);
    }

    /** The centre of the tile that a place lies on. An edge belongs to the tile to its right or below, as in pixels. */
    public Point tileCentre(Point place) {
        double column = Math.floor(place.x() / tileSize + ROUNDING);
        double row = Math.ceil(place.y() / tileSize - ROUNDING);
        return Point.of((column + 0.5) * tileSize, (row - 0.5) * tileSize);
    }

    /** From pixels to metres, with the origin where it is. */
    AffineTransform scaling() {
        return AffineTransform.getScaleInstance(tileSize / tileWidth, -tileSize / tileHeight);
    }

    /** From the map's pixels to the world. */
    AffineTransform toWorld() {
        AffineTransform transform = scaling();
        transform.translate(-(double) left * tileWidth, -((double) top + rows) * tileHeight);
        return transform;
    }

    /** Where the top left corner of a cell lies in the world. */
    Pose corner(long column, long row) {
        return Pose.of((column - left) * tileSize, ((long) top + rows - row) * tileSize);
    }
}
