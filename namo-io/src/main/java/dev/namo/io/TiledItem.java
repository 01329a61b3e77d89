package dev.namo.io;

import dev.namo.io.tiled.Item;
import dev.namo.io.tree.DataNode;
import java.util.List;
import java.util.Optional;

/** What a predicate chooses from a {@link TiledMap}: an object, or a tile wherever it is used in one layer. */
public final class TiledItem {
    private final Item item;

    TiledItem(Item item) {
        this.item = item;
    }

    /** The name of its layer, and then those of the groups round that. */
    public List<String> layers() {
        return item.layers();
    }

    /** Its name, which may be empty. */
    public String name() {
        return item.names().stream().findFirst().orElse("");
    }

    /** Its own class or else its tile's, and then those of its layer and groups, if they have any. */
    public List<String> classes() {
        return item.classes();
    }

    /**
     * A custom property as text: its own, or else its tile's, its class's, its layer's or a group's. A member of a
     * property is named as in {@code body.mass}.
     */
    public Optional<String> property(String name) {
        return item.value(name).map(DataNode::scalar);
    }

    /** Whether its tile has collision shapes. */
    public boolean hasShapes() {
        return item.hasShapes();
    }

    @Override
    public String toString() {
        return (name().isEmpty() ? "an item" : '"' + name() + '"') + " in the layer \"" + layers().get(0) + '"';
    }
}
