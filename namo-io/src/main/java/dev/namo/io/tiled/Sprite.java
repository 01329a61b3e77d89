package dev.namo.io.tiled;

import dev.namo.api.Point;
import dev.namo.io.tiled.Tileset.Tile;
import dev.namo.io.tree.DataNode;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/**
 * A tile with the flips in the top bits of its global id.
 *
 * @param knownTile nothing if its tileset is missing, which does no harm until its shape is needed
 * @param tileset the keys with which the map or a template brings in its tileset
 */
record Sprite(Optional<Tile> knownTile, int gid, DataNode tileset) {
    static final int ID_BITS = 0x0FFF_FFFF;

    private static final int HORIZONTAL = 1 << 31;
    private static final int VERTICAL = 1 << 30;
    private static final int DIAGONAL = 1 << 29;

    Tile tile() {
        return knownTile.orElseThrow(() -> Library.notFound(tileset));
    }

    /** From the tile's pixels to those of a cell, from the cell's top left. A larger tile stands on the bottom left. */
    AffineTransform inCell(double cellWidth, double cellHeight) {
        boolean fits = tile().set().fitsGrid();
        double width = fits ? cellWidth : tile().width();
        double height = fits ? cellHeight : tile().height();
        AffineTransform transform =
                AffineTransform.getTranslateInstance(0, cellHeight - (has(DIAGONAL) ? width : height));
        transform.concatenate(inBox(width, height));
        return transform;
    }

    /** From the tile's pixels to those of an object of some size, from the object's position. */
    AffineTransform asObject(double width, double height) {
        Point anchor = tile().set().anchor();
        AffineTransform transform = AffineTransform.getTranslateInstance(-anchor.x() * width, -anchor.y() * height);
        transform.concatenate(inBox(width, height));
        return transform;
    }

    /** Scales the tile to a box, and flips it: first over the diagonal, then along x and y. */
    private AffineTransform inBox(double width, double height) {
        double scaleX = width / tile().width();
        double scaleY = height / tile().height();
        if (tile().set().keepsAspect()) {
            scaleX = Math.min(scaleX, scaleY);
            scaleY = scaleX;
        }
        AffineTransform transform = AffineTransform.getTranslateInstance(
                tile().set().offset("x") * scaleX + (has(DIAGONAL) ? height : width) / 2,
                tile().set().offset("y") * scaleY + (has(DIAGONAL) ? width : height) / 2);
        transform.scale(has(HORIZONTAL) ? -1 : 1, has(VERTICAL) ? -1 : 1);
        if (has(DIAGONAL)) {
            transform.concatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
        }
        transform.scale(scaleX, scaleY);
        transform.translate(-tile().width() / 2, -tile().height() / 2);
        return transform;
    }

    private boolean has(int flip) {
        return (gid & flip) != 0;
    }

    /** The tile's collision shapes, or else its whole image, in its own pixels. */
    List<java.awt.Shape> outlines() {
        return tile().shapes().isEmpty()
                ? List.of(image())
                : tile().shapes().stream()
                        .map(shape -> shape.placing().createTransformedShape(shape.outline()))
                        .toList();
    }

    Rectangle2D image() {
        return new Rectangle2D.Double(0, 0, tile().width(), tile().height());
    }
}
