package dev.namo.io.tiled;

import dev.namo.io.file.Place;
import dev.namo.io.file.Reading;
import dev.namo.io.file.Refusal;
import dev.namo.io.tree.DataNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The tilesets and templates that a map refers to. Each is read once, when it is first needed. */
final class Library {
    private final Reading reading;
    private final Classes classes;
    private final Map<DataNode, Optional<Tileset>> tilesets = new LinkedHashMap<>();
    private final Map<String, Optional<DataNode>> templates = new HashMap<>();
    private final Map<Path, Tileset> external = new HashMap<>();
    private final Map<DataNode, NavigableMap<Integer, DataNode>> byFirstId = new HashMap<>();

    Library(Reading reading, Classes classes) {
        this.reading = reading;
        this.classes = classes;
    }

    Classes classes() {
        return classes;
    }

    /** The tile that a global id stands for in a map or a template. */
    Sprite sprite(DataNode root, int gid, Place place) {
        int id = gid & Sprite.ID_BITS;
        Map.Entry<Integer, DataNode> entry =
                byFirstId.computeIfAbsent(root, Library::index).floorEntry(id);
        if (entry == null) {
            throw place.refuse("no tileset has the tile " + id);
        }
        Optional<Tileset> tileset = tilesets.computeIfAbsent(entry.getValue(), this::tileset);
        return new Sprite(tileset.map(found -> found.tile(id - entry.getKey())), gid, entry.getValue());
    }

    /** Refuses the map if a tile that it uses is from a tileset that is missing. */
    void requireTilesets() {
        tilesets.forEach((keys, tileset) -> {
            if (tileset.isEmpty()) {
                throw notFound(keys);
            }
        });
    }

    /** The refusal for the keys that name a missing tileset. */
    static Refusal notFound(DataNode tileset) {
        DataNode name = tileset.get("source");
        return Reading.notFound(name.place(), name.text());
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

    /** Tilesets that only decorate often lie in a folder of art, which is not copied with the map. */
    private Optional<Tileset> tileset(DataNode keys) {
        if (keys.find("source").isEmpty()) {
            return Optional.of(new Tileset(keys, classes));
        }
        DataNode name = keys.get("source");
        Optional<Path> file = reading.find(name.place(), name.text());
        if (file.isEmpty()) {
            reading.warn(
                    name.place(), Place.quote(name.text()) + " is not found, so its tiles have no class or properties");
        }
        return file.map(found ->
                external.computeIfAbsent(found, path -> new Tileset(TiledFile.parse(path, "tileset"), classes)));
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
