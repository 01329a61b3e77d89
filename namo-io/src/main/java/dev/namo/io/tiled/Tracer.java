package dev.namo.io.tiled;

import dev.namo.api.Shape;
import dev.namo.io.file.Place;
import dev.namo.io.outline.Fill;
import dev.namo.io.outline.Outline;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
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
            warnings.accept(
                    object.place().say(Place.quote(object.id()) + " is a point, which has no area, so it is left out"));
            return List.of();
        }
        return pieces(object.outlines(), frame.toWorld(), object.place());
    }

    /** A tile's pieces, from the top left corner of its cell. */
    List<Shape> pieces(Sprite sprite, TileLayer layer) {
        AffineTransform transform = frame.scaling();
        transform.translate(layer.scope().offsetX(), layer.scope().offsetY());
        transform.concatenate(sprite.inCell(frame.tileWidth(), frame.tileHeight()));
        List<Figure> shapes = sprite.tile().shapes();
        return pieces(
                sprite.outlines(),
                transform,
                shapes.isEmpty()
                        ? layer.place()
                        : shapes.get(0).sources().get(0).place());
    }

    /** A line is one pixel thick. */
    private List<Shape> pieces(List<java.awt.Shape> outlines, AffineTransform transform, Place place) {
        double pixel = frame.tileSize() / frame.tileWidth();
        return fill.pieces(
                outlines.stream()
                        .map(outline -> new Outline(new Path2D.Double(outline, transform), true, pixel, place))
                        .toList(),
                true,
                place);
    }
}
