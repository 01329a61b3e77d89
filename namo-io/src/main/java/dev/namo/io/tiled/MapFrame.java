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
