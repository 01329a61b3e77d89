package dev.namo.io.tiled;

import dev.namo.io.file.Limit;
import dev.namo.io.tree.DataNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads custom properties, and the defaults that classes give them. A property whose value is of a class becomes one
 * for each member, named as in {@code body.mass}.
 */
final class Classes {
    private final Supplier<List<DataNode>> source;
    private final Map<String, Map<String, Property>> defaults = new HashMap<>();
    private @Nullable Map<String, DataNode> definitions;
    private int depth;
    private long members;

    /** The definitions are asked for once, and only if the map uses a class. */
    Classes(Supplier<List<DataNode>> source) {
        this.source = source;
    }

    /** The properties under the key {@code properties} of an object, a tile or a layer. */
    Map<String, Property> properties(Optional<DataNode> all) {
        Map<String, Property> properties = new LinkedHashMap<>();
        all.ifPresent(node -> addAll(node, "", false, properties));
        return properties;
    }

    /** The members of a class, or none if it has no definition. */
    Map<String, Property> defaults(String name) {
        if (name.isBlank()) {
            return Map.of();
        }
        Map<String, Property> known = defaults.get(name);
        if (known == null) {
            DataNode definition = definitions().get(name);
            known = definition == null ? Map.of() : members(definition);
            defaults.put(name, known);
        }
        return known;
    }

    private Map<String, DataNode> definitions() {
        if (definitions == null) {
            definitions = new HashMap<>();
            for (DataNode definition : source.get()) {
                if (!Values.text(definition, "type").equals("enum")) {
                    definitions.putIfAbsent(Values.text(definition, "name"), definition);
                }
            }
        }
        return definitions;
    }

    private Map<String, Property> members(DataNode definition) {
        // This also stops at a class that is its own member.
        Limit.NESTING.checkSoFar(++depth, definition.place());
        Map<String, Property> all = new LinkedHashMap<>();
        definition
                .find("members")
                .or(() -> definition.find("properties"))
                .ifPresent(node -> addAll(node, "", true, all));
        depth--;
        return all;
    }

    /** JSON has a class's value as keys and values, and before Tiled 1.2 had all properties so. The rest are lists. */
    private void addAll(DataNode all, String prefix, boolean isDefault, Map<String, Property> into) {
        if (all.kind() == DataNode.Kind.OBJECT) {
            all.fields().forEach((name, value) -> addValue(value, prefix + name, isDefault, into));
        } else {
            all.items().forEach(property -> add(property, prefix + Values.text(property, "name"), isDefault, into));
        }
    }

    private void add(DataNode property, String name, boolean isDefault, Map<String, Property> into) {
        if (!Values.text(property, "type").equals("class")) {
            property.find("value").ifPresent(value -> addValue(value, name, isDefault, into));
            return;
        }
        property.find("properties")
                .or(() -> property.find("value").filter(value -> value.kind() == DataNode.Kind.OBJECT))
                .ifPresent(given -> addAll(given, name + ".", isDefault, into));
        // Maps spell the key in one way, and projects in another.
        Map<String, Property> rest = defaults(property.find("propertytype")
                .or(() -> property.find("propertyType"))
                .map(DataNode::scalar)
                .orElse(""));
        members += rest.size();
        Limit.VALUES.checkSoFar(members, property.place());
        rest.forEach((member, value) -> into.putIfAbsent(name + "." + member, value));
    }

    private void addValue(DataNode value, String name, boolean isDefault, Map<String, Property> into) {
        if (value.kind() == DataNode.Kind.OBJECT) {
            addAll(value, name + ".", isDefault, into);
        } else if (!value.isNull() && value.kind() != DataNode.Kind.ARRAY) {
            into.put(name, new Property(value, isDefault));
        }
    }
}
