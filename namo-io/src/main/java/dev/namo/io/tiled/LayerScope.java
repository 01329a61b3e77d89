package dev.namo.io.tiled;

import dev.namo.io.tree.DataNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A layer together with the groups round it, from the inside out.
 *
 * @param offsetX how far they shift it together, in pixels
 */
record LayerScope(List<String> names, List<Map<String, DataNode>> properties, double offsetX, double offsetY) {
    static final LayerScope MAP = new LayerScope(List.of(), List.of(), 0, 0);

    LayerScope enter(DataNode layer) {
        return new LayerScope(
                Stream.concat(Stream.of(Values.text(layer, "name")), names.stream())
                        .toList(),
                Stream.concat(Stream.of(Values.properties(layer.find("properties"))), properties.stream())
                        .toList(),
                offsetX + Values.number(layer, "offsetx", 0),
                offsetY + Values.number(layer, "offsety", 0));
    }
}
