package dev.namo.io.tiled;

import dev.namo.api.Point;
import dev.namo.api.Shape;
import dev.namo.io.file.Place;
import dev.namo.io.outline.Fill;
import dev.namo.io.outline.Outline;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Makes shapes in metres of a map's tiles and objects. */
final class Tracer {
    private final MapFrame frame;
    private final Consumer<String> warnings;
    private final Fill fill;

    Tracer(MapFrame frame, Consumer<String> warnings) {
        this.frame = frame;
        this.warnings = warnings;
        this.fill = new Fill(warnings);
    }

    /** An object's pieces in the world. A point has none. */
    List<Shape> pieces(MapObject object) {
        if (object.isPoint()) {
            warnings.accept(object.place().say("is a point, which has no area, so it is left out"));
            return List.of();
        }
        return fill.pieces(outlines(object.outlines(), frame.toWorld(), object.place()), true, object.place());
    }

    /** A tile's pieces, from the top left corner of its cell. */
    List<Shape> pieces(Sprite sprite, TileLayer layer) {
        return fill.pieces(outlines(sprite, layer, frame.scaling()), true, placeOf(sprite, layer));
    }

    /** The pieces that some tiles make together, in the world. */
    List<Shape> pieces(List<PlacedTile> tiles, TileLayer layer) {
        List<Outline> outlines = new ArrayList<>();
        for (PlacedTile tile : tiles) {
            AffineTransform fromCell = frame.toWorld();
            fromCell.translate((double) tile.column() * frame.tileWidth(), (double) tile.row() * frame.tileHeight());
            outlines.addAll(outlines(tile.use().sprite(), layer, fromCell));
        }
        return fill.pieces(outlines, true, layer.place());
    }

    private List<Outline> outlines(Sprite sprite, TileLayer layer, AffineTransform fromCell) {
        AffineTransform transform = new AffineTransform(fromCell);
        transform.translate(layer.scope().offsetX(), layer.scope().offsetY());
        transform.concatenate(sprite.inCell(frame.tileWidth(), frame.tileHeight()));
        return outlines(sprite.outlines(), transform, placeOf(sprite, layer));
    }

    private static Place placeOf(Sprite sprite, TileLayer layer) {
        List<Figure> shapes = sprite.tile().shapes();
        return shapes.isEmpty() ? layer.place() : shapes.get(0).sources().get(0).place();
    }

    /** A line is one pixel thick. */
    private List<Outline> outlines(List<java.awt.Shape> inPixels, AffineTransform transform, Place place) {
        double pixel = frame.tileSize() / frame.tileWidth();
        return inPixels.stream()
                .map(shape -> new Outline(
                        new Path2D.Double(shape, transform), true, pixel, place, point -> pixelOf(point, transform)))
                .toList();
    }

    /** Where the editor shows a point: in the map's pixels for an object, and in the tile's for a tile. */
    private static String pixelOf(Point point, AffineTransform transform) {
        try {
            Point2D pixel = transform.inverseTransform(new Point2D.Double(point.x(), point.y()), null);
            return "the pixel (" + Math.round(pixel.getX()) + ", " + Math.round(pixel.getY()) + ")";
        } catch (NoninvertibleTransformException e) {
            throw new IllegalStateException("a tile has no size", e);
        }
    }
}
