package dev.namo.io.tiled;

import dev.namo.io.file.Place;
import dev.namo.io.tree.DataNode;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/**
 * An object of an object layer.
 *
 * @param id its name, class or layer, and the number that the editor keeps for it
 */
record MapObject(String id, Item item, LayerScope layer, Figure figure, Optional<Sprite> sprite, Place place) {
    static MapObject read(DataNode keys, int index, LayerScope layer, DataNode map, Library library) {
        Optional<DataNode> template = keys.find("template").flatMap(library::template);
        Figure figure = new Figure(
                template.map(root -> List.of(keys, root.get("object"))).orElse(List.of(keys)));
        // A template numbers its tiles by a tileset of its own.
        DataNode root = keys.find("gid").isPresent() ? map : template.orElse(map);
        Optional<Sprite> sprite = figure.find("gid")
                .filter(gid -> Chunk.gid(gid) != 0)
                .map(gid -> library.sprite(root, Chunk.gid(gid), gid.place()));
        Item item = new Item(layer, sprite, figure.sources(), library.classes());
        String id = item.label() + "#" + keys.find("id").map(DataNode::whole).orElse(index + 1L);
        Place place = new Place(keys.place().file(), keys.place().line(), "the object " + Place.quote(id));
        return new MapObject(id, item, layer, figure, sprite, place);
    }

    boolean isPoint() {
        return sprite.isEmpty() && figure.isPoint();
    }

    /** Its collision shapes or its outline, in the map's pixels. */
    List<java.awt.Shape> outlines() {
        AffineTransform toMap = toMap();
        return sprite.map(Sprite::outlines).orElseGet(() -> List.of(figure.outline())).stream()
                .map(toMap::createTransformedShape)
                .toList();
    }

    /** The middle of its box, in the map's pixels. */
    Point2D centre() {
        Rectangle2D box = sprite.map(Sprite::image)
                .orElseGet(() ->
                        isPoint() ? new Rectangle2D.Double() : figure.outline().getBounds2D());
        return toMap().transform(new Point2D.Double(box.getCenterX(), box.getCenterY()), null);
    }

    /** The box round it, in the map's pixels. Of a tile whose tileset is missing, only the position is known. */
    Rectangle2D box() {
        if (isPoint() || sprite.filter(it -> it.knownTile().isEmpty()).isPresent()) {
            return new Rectangle2D.Double(
                    layer.offsetX() + figure.number("x"), layer.offsetY() + figure.number("y"), 0, 0);
        }
        java.awt.Shape own = sprite.isPresent() ? sprite.get().image() : figure.outline();
        return toMap().createTransformedShape(own).getBounds2D();
    }

    private AffineTransform toMap() {
        AffineTransform transform = AffineTransform.getTranslateInstance(layer.offsetX(), layer.offsetY());
        transform.concatenate(figure.placing());
        // Old maps give a tile object no size.
        sprite.ifPresent(it -> transform.concatenate(it.asObject(
                figure.number("width") == 0 ? it.tile().width() : figure.number("width"),
                figure.number("height") == 0 ? it.tile().height() : figure.number("height"))));
        return transform;
    }
}
