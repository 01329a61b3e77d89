package dev.namo.io.tiled;

import dev.namo.io.tree.DataNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a selector chooses by: an object, or a tile as it is used in one layer. As in the editor, an object's own class
 * or property replaces its template's, which replaces its tile's, and a class gives the properties that none of them
 * has.
 */
public final class Item {
    private final LayerScope layer;
    private final List<String> names;
    private final Optional<String> className;
    private final boolean hasShapes;

    /** The object's and its template's. */
    private final Map<String, Property> own = new LinkedHashMap<>();

    /** The tile's, and then the class's. */
    private final List<Map<String, Property>> inherited;

    /** The keys are an object's own and then its template's. A tile in a layer has none. */
    Item(LayerScope layer, Optional<Sprite> sprite, List<DataNode> keys, Classes classes) {
        Optional<Tileset.Tile> tile = sprite.flatMap(Sprite::knownTile);
        this.layer = layer;
        Optional<String> name = firstGiven(keys.stream().map(source -> Values.text(source, "name")));
        names = Stream.concat(name.stream(), tile.map(Tileset.Tile::name).stream())
                .filter(word -> !word.isBlank())
                .toList();
        className = firstGiven(
                Stream.concat(keys.stream().map(Values::className), tile.map(Tileset.Tile::className).stream()));
        hasShapes = tile.filter(it -> !it.shapes().isEmpty()).isPresent();
        keys.forEach(source -> classes.properties(source.find("properties")).forEach(own::putIfAbsent));
        inherited =
                List.of(tile.map(Tileset.Tile::properties).orElse(Map.of()), classes.defaults(className.orElse("")));
    }

    private static Optional<String> firstGiven(Stream<String> words) {
        return words.filter(word -> !word.isBlank()).findFirst();
    }

    /** The names of its layer and of the groups round that, from the inside out. */
    public List<String> layers() {
        return layer.names();
    }

    /** Its own and its tile's, without empty ones. */
    public List<String> names() {
        return names;
    }

    /** Its own, and then those of its layer and of the groups round that, without empty ones. */
    public List<String> classes() {
        return Stream.concat(className.stream(), layer.classes().stream()).toList();
    }

    public boolean hasShapes() {
        return hasShapes;
    }

    /** Its name, or else its class, or else its layer's name. */
    String label() {
        return names.stream().findFirst().or(() -> className).orElse(layers().get(0));
    }

    /** The nearest value of a property: its own, or else an inherited one, or else its layer's or a group's. */
    public Optional<DataNode> value(String property) {
        return values(levels(), property).map(Property::value).findFirst();
    }

    /** The same, but passing over a class's member that was left as the editor made it. */
    Optional<DataNode> setting(String property) {
        return values(levels(), property)
                .filter(value -> !value.isUnset())
                .map(Property::value)
                .findFirst();
    }

    /**
     * An object's own value decides. Without one, a layer's true holds for a tile that says false, since tilesets and
     * classes often say so for all that they have.
     */
    boolean isTrue(String property) {
        if (own.containsKey(property)) {
            return isTrueIn(List.of(own), property);
        }
        return isTrueIn(inherited, property) || isTrueIn(layer.properties(), property);
    }

    Stream<String> propertyNames() {
        return levels().flatMap(level -> level.keySet().stream());
    }

    private Stream<Map<String, Property>> levels() {
        return Stream.of(List.of(own), inherited, layer.properties()).flatMap(List::stream);
    }

    private static boolean isTrueIn(List<Map<String, Property>> levels, String property) {
        return values(levels.stream(), property)
                .findFirst()
                .filter(nearest -> Values.isTrue(nearest.value()))
                .isPresent();
    }

    private static Stream<Property> values(Stream<Map<String, Property>> levels, String property) {
        return levels.flatMap(level -> Stream.ofNullable(level.get(property)));
    }
}
