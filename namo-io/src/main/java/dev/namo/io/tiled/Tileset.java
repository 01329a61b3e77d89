package dev.namo.io.tiled;

import dev.namo.api.Point;
import dev.namo.io.file.Decimals;
import dev.namo.io.tree.DataNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A tileset, without its images. */
final class Tileset {
    private static final List<String> ALIGNMENTS = List.of(
            "topleft",
            "top",
            "topright",
            "left",
            "center",
            "right",
            "bottomleft",
            "bottom",
            "bottomright",
            "unspecified");

    private final DataNode keys;
    private final Classes classes;
    private final Map<Integer, DataNode> described = new HashMap<>();
    private final Map<Integer, Tile> tiles = new HashMap<>();

    /**
     * One tile, in pixels.
     *
     * @param shapes its collision shapes, from its top left corner
     */
    record Tile(
            Tileset set,
            String name,
            String className,
            Map<String, Property> properties,
            double width,
            double height,
            List<Figure> shapes) {}

    Tileset(DataNode keys, Classes classes) {
        this.keys = keys;
        this.classes = classes;
        // Before Tiled 1.2, JSON held the tiles by their ids.
        if (keys.find("tiles").filter(all -> all.kind() == DataNode.Kind.OBJECT).isPresent()) {
            keys.get("tiles")
                    .fields()
                    .forEach((id, tile) -> described.put(
                            (int) Decimals.parse(id)
                                    .orElseThrow(() -> tile.place().refuse("is no tile's id")),
                            tile));
        } else {
            keys.items("tiles").forEach(tile -> described.put(tile.get("id").integer(), tile));
        }
    }

    Tile tile(int id) {
        return tiles.computeIfAbsent(id, this::read);
    }

    private Tile read(int id) {
        Optional<DataNode> tile = Optional.ofNullable(described.get(id));
        return new Tile(
                this,
                tile.map(own -> Values.text(own, "name")).orElse(""),
                tile.map(Values::className).orElse(""),
                classes.properties(tile.flatMap(own -> own.find("properties"))
                        .or(() -> keys.find("tileproperties").flatMap(all -> all.find(String.valueOf(id))))),
                side(tile, "width"),
                side(tile, "height"),
                tile.flatMap(own -> own.find("objectgroup")).stream()
                        .flatMap(group -> group.items("objects").stream())
                        .map(shape -> new Figure(List.of(shape)))
                        .filter(shape -> !shape.isPoint())
                        .toList());
    }

    /** In a collection of images, each tile has its own size. */
    private double side(Optional<DataNode> tile, String key) {
        return Values.positive(tile.flatMap(own -> own.find(key).or(() -> own.find("image" + key)))
                .orElseGet(() -> keys.get("tile" + key)));
    }

    /** How far its tiles are drawn from their places, along "x" or "y". */
    double offset(String axis) {
        return keys.find("tileoffset")
                .map(offset -> Values.number(offset, axis, 0))
                .orElse(0.0);
    }

    /** Whether its tiles are scaled to the map's cells. */
    boolean fitsGrid() {
        return Values.text(keys, "tilerendersize").equals("grid");
    }

    /** Whether a tile that is scaled keeps its proportions. */
    boolean keepsAspect() {
        return Values.text(keys, "fillmode").equals("preserve-aspect-fit");
    }

    /** The point of a tile object that its position gives, in shares of its size from the top left. */
    Point anchor() {
        int index = ALIGNMENTS.indexOf(keys.find("objectalignment")
                .map(word -> word.oneOf(ALIGNMENTS, Function.identity()))
                .filter(word -> !word.equals("unspecified"))
                .orElse("bottomleft"));
        return Point.of(index % 3 / 2.0, Math.floorDiv(index, 3) / 2.0);
    }
}
