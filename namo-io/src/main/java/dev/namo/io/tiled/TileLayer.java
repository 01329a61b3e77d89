package dev.namo.io.tiled;

import dev.namo.io.file.Place;
import dev.namo.io.tree.DataNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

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
                    uses.put(gid, new Use(sprite, new Item(scope, Optional.of(sprite), List.of(), library.classes())));
                }
            }
        }
        return new TileLayer(scope, chunks, uses, keys.place());
    }

    /** Visits each tile that has one of some global ids. */
    void forEach(Set<Integer> gids, Consumer<PlacedTile> action) {
        if (gids.isEmpty()) {
            return;
        }
        for (Chunk chunk : chunks) {
            for (int i = 0; i < chunk.gids.length; i++) {
                if (gids.contains(chunk.gids[i])) {
                    Use use = Objects.requireNonNull(uses.get(chunk.gids[i]));
                    action.accept(new PlacedTile(chunk.left + i % chunk.width, chunk.top + i / chunk.width, use));
                }
            }
        }
    }
}
