package dev.namo.io.tiled;

import dev.namo.io.tree.DataNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A layer together with the groups round it, from the inside out.
 *
 * @param classes of those that have one
 * @param properties each one's own, followed by its class's
 * @param offsetX how far they shift it together, in pixels
 */
record LayerScope(
        List<String> names,
        List<String> classes,
        List<Map<String, Property>> properties,
        double offsetX,
        double offsetY) {
    static final LayerScope MAP = new LayerScope(List.of(), List.of(), List.of(), 0, 0);

    LayerScope enter(DataNode layer, Classes known) {
        // A layer's "type" is its kind, never its class.
        String className = Values.text(layer, "class");
        return new LayerScope(
                join(List.of(Values.text(layer, "name")), names),
                className.isBlank() ? classes : join(List.of(className), classes),
                join(List.of(known.properties(layer.find("properties")), known.defaults(className)), properties),
                offsetX + Values.number(layer, "offsetx", 0),
                offsetY + Values.number(layer, "offsety", 0));
    }

    private static <T> List<T> join(List<T> inner, List<T> outer) {
        return Stream.concat(inner.stream(), outer.stream()).toList();
    }
}
