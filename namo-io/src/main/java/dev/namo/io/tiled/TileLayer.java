package dev.namo.io.tiled;

import dev.namo.io.file.Place;
import dev.namo.io.tree.DataNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A layer of tiles, and what each global id in it stands for. */
record TileLayer(LayerScope scope, List<Chunk> chunks, Map<Integer, Use> uses, Place place) {
    /** A tile as it is used in this layer. */
    record Use(Sprite sprite, Item item) {}

    static TileLayer of(DataNode keys, LayerScope scope, List<Chunk> chunks, DataNode map, Library library) {
        Map<Integer, Use> uses = new LinkedHashMap<>();
        for (Chunk chunk : chunks) {
            for (int gid : chunk.gids) {
                if ((gid & Sprite.ID_BITS) != 0 && !uses.containsKey(gid)) {
                    Sprite sprite = library.sprite(map, gid, chunk.place);
                    uses.put(gid, new Use(sprite, Item.of(scope, Optional.of(sprite), List.of())));
                }
            }
        }
        return new TileLayer(scope, chunks, uses, keys.place());
    }
}
