package dev.namo.io.tiled;

import dev.namo.api.OccupancyGrid;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Terrain;
import dev.namo.io.file.Limit;
import dev.namo.io.tree.DataNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes terrain of the tiles and objects that have a factor under some property. A tile's holds for its whole cell. */
public final class TerrainMaker {
    /** The values that a grid's cell has, besides 0. */
    private static final int MOST_FACTORS = 100;

    private final MapFrame frame;
    private final String property;
    private final List<Terrain> terrain = new ArrayList<>();

    private TerrainMaker(MapFrame frame, String property) {
        this.frame = frame;
        this.property = property;
    }

    public static List<Terrain> make(MapContents map, MapFrame frame, String property, Consumer<String> warnings) {
        TerrainMaker maker = new TerrainMaker(frame, property);
        map.layers.forEach(layer -> layer.place().check(() -> maker.add(layer)));
        Tracer tracer = new Tracer(frame, warnings);
        for (MapObject object : map.objects) {
            double factor = maker.factor(object.item());
            if (factor > 1) {
                tracer.pieces(object).forEach(piece -> maker.terrain.add(new Terrain(piece, factor)));
            }
        }
        return List.copyOf(maker.terrain);
    }

    private double factor(Item item) {
        Optional<DataNode> value = item.setting(property);
        if (value.isPresent() && Values.amount(value.get()) < 1) {
            throw value.get().mustBe("1 or more, as a terrain's factor");
        }
        return value.map(Values::amount).orElse(1.0);
    }

    private void add(TileLayer layer) {
        List<Double> factors = new ArrayList<>(List.of(1.0));
        Map<Integer, Byte> values = new HashMap<>();
        layer.uses().forEach((gid, use) -> {
            double factor = factor(use.item());
            if (!factors.contains(factor)) {
                factors.add(factor);
            }
            if (factors.size() > MOST_FACTORS + 1) {
                throw layer.place().refuse("is past the limit of " + MOST_FACTORS + " terrain factors in a layer");
            }
            values.put(gid, (byte) factors.indexOf(factor));
        });
        if (factors.size() > 1) {
            layer.chunks()
                    .forEach(chunk -> terrain.addAll(grid(layer, chunk, values)
                            .toTerrain(value -> value > 0 && value < factors.size() ? factors.get(value) : 1)));
            Limit.OBJECTS.checkSoFar(terrain.size(), layer.place());
        }
    }

    private OccupancyGrid grid(TileLayer layer, Chunk chunk, Map<Integer, Byte> values) {
        byte[] data = new byte[chunk.gids.length];
        for (int i = 0; i < data.length; i++) {
            int rowFromBottom = chunk.height - 1 - i / chunk.width;
            data[rowFromBottom * chunk.width + i % chunk.width] = values.getOrDefault(chunk.gids[i], (byte) 0);
        }
        Point origin = frame.toWorld(
                (double) chunk.left * frame.tileWidth() + layer.scope().offsetX(),
                ((double) chunk.top + chunk.height) * frame.tileHeight()
                        + layer.scope().offsetY());
        return OccupancyGrid.of(chunk.width, chunk.height, frame.tileSize(), Pose.of(origin.x(), origin.y()), data);
    }
}
