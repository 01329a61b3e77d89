package dev.namo.io.tiled;

import dev.namo.io.tree.DataNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a selector chooses by: an object, or a tile as it is used in one layer.
 *
 * @param layers the names of its layer and of the groups round that, from the inside out
 * @param names its own and its tile's, without empty ones; so too the classes
 * @param properties its own, its tile's, its layer's and its groups', in that order
 */
public record Item(
        List<String> layers,
        List<String> names,
        List<String> classes,
        List<Map<String, DataNode>> properties,
        boolean hasShapes) {
    static Item of(LayerScope layer, Optional<Sprite> sprite, List<DataNode> own) {
        Optional<Tileset.Tile> tile = sprite.map(Sprite::tile);
        Map<String, DataNode> ownProperties = new LinkedHashMap<>();
        own.forEach(keys -> Values.properties(keys.find("properties")).forEach(ownProperties::putIfAbsent));
        List<Map<String, DataNode>> properties = new ArrayList<>(List.of(ownProperties));
        tile.ifPresent(it -> properties.add(it.properties()));
        properties.addAll(layer.properties());
        return new Item(
                layer.names(),
                words(own.stream().map(keys -> Values.text(keys, "name")), tile.map(Tileset.Tile::name)),
                words(own.stream().map(Values::className), tile.map(Tileset.Tile::className)),
                properties,
                tile.filter(it -> !it.shapes().isEmpty()).isPresent());
    }

    /** An object's own word takes the place of its template's. */
    private static List<String> words(Stream<String> own, Optional<String> ofTile) {
        Predicate<String> given = word -> !word.isBlank();
        return Stream.concat(own.filter(given).limit(1), ofTile.filter(given).stream())
                .toList();
    }

    /** Every value that a property has, the nearest first. */
    public Stream<DataNode> values(String property) {
        return properties.stream().flatMap(level -> Stream.ofNullable(level.get(property)));
    }
}
