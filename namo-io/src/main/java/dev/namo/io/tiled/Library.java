package dev.namo.io.tiled;

import dev.namo.io.file.Place;
import dev.namo.io.file.Reading;
import dev.namo.io.tree.DataNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The tilesets and templates that a map refers to. Each is read once, when it is first needed. */
final class Library {
    private final Reading reading;
    private final Map<DataNode, Tileset> tilesets = new HashMap<>();
    private final Map<String, Optional<DataNode>> templates = new HashMap<>();
    private final Map<Path, Tileset> external = new HashMap<>();
    private final Map<DataNode, NavigableMap<Integer, DataNode>> byFirstId = new HashMap<>();

    Library(Reading reading) {
        this.reading = reading;
    }

    /** The tile that a global id stands for in a map or a template. */
    Sprite sprite(DataNode root, int gid, Place place) {
        int id = gid & Sprite.ID_BITS;
        Map.Entry<Integer, DataNode> entry =
                byFirstId.computeIfAbsent(root, Library::index).floorEntry(id);
        if (entry == null) {
            throw place.refuse("no tileset has the tile " + id);
        }
        Tileset tileset = tilesets.computeIfAbsent(entry.getValue(), this::tileset);
        return new Sprite(tileset.tile(id - entry.getKey()), gid);
    }

    private static NavigableMap<Integer, DataNode> index(DataNode root) {
        NavigableMap<Integer, DataNode> index = new TreeMap<>();
        for (DataNode tileset : root.find("tileset").map(List::of).orElseGet(() -> root.items("tilesets"))) {
            if (index.put(Values.positive(tileset.get("firstgid")), tileset) != null) {
                throw tileset.get("firstgid").mustBe("that of no other tileset");
            }
        }
        return index;
    }

    private Tileset tileset(DataNode keys) {
        return keys.find("source")
                .map(name -> external.computeIfAbsent(
                        name.file(reading), file -> new Tileset(TiledFile.parse(file, "tileset"))))
                .orElseGet(() -> new Tileset(keys));
    }

    /**
     * The root of the template that a value of the map names. The editor opens a map that lacks one, so this does too.
     */
    Optional<DataNode> template(DataNode name) {
        return templates.computeIfAbsent(name.text(), text -> {
            Optional<Path> file = reading.find(name.place(), text);
            if (file.isEmpty()) {
                reading.warn(
                        name.place(),
                        Place.quote(text) + " is not found, so its objects have only what the map says of them");
            }
            return file.map(found -> TiledFile.parse(found, "template"));
        });
    }
}
