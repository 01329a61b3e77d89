package dev.namo.io.tiled;

import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.file.Reading;
import dev.namo.io.tree.DataNode;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** All that a map holds, with its groups, tilesets and templates resolved. Nothing changes it once it is read. */
public final class MapContents {
    private static final List<String> LAYER_TYPES = List.of("tilelayer", "objectgroup", "group", "imagelayer");

    final List<TileLayer> layers = new ArrayList<>();
    final List<MapObject> objects = new ArrayList<>();
    final Set<String> layerNames = new LinkedHashSet<>();
    private final DataNode map;
    private final Library library;
    private final boolean infinite;
    private final MapFrame frame;
    private final Rectangle floor;
    private long tiles;

    /** Reads a map with the classes of a file, or else with those that are found near it. */
    public MapContents(Path file, Optional<Path> classFile, Reading reading) {
        map = TiledFile.parse(file, "map");
        Optional<List<DataNode>> named = classFile.map(path -> ClassFiles.read(path, reading));
        library = new Library(reading, new Classes(() -> named.orElseGet(() -> ClassFiles.near(file, reading))));
        DataNode orientation = map.get("orientation");
        if (!orientation.text().strip().equalsIgnoreCase("orthogonal")) {
            throw orientation
                    .place()
                    .refuse("only orthogonal maps are read, but this one is " + Place.quote(orientation.text()));
        }
        infinite = List.of("true", "1")
                .contains(Values.text(map, "infinite").strip().toLowerCase(Locale.ROOT));
        addLayers(map, LayerScope.MAP);
        frame = measure();
        floor = measureFloor();
        if (frame.tileWidth() != frame.tileHeight()) {
            reading.warn(
                    map.get("tileheight").place(), "the tiles are not square, so the map is stretched until they are");
        }
    }

    /** With tiles of one metre. */
    public MapFrame frame() {
        return frame;
    }

    public Place place() {
        return Place.of(map.place().file());
    }

    /** The cells within the world's bounds, as the editor counts them. */
    Rectangle floor() {
        return new Rectangle(floor);
    }

    /** Refuses the map if a tile that it uses is from a tileset that is missing. */
    void requireTilesets() {
        library.requireTilesets();
    }

    Stream<Item> items() {
        return Stream.concat(
                layers.stream().flatMap(layer -> layer.uses().values().stream()).map(TileLayer.Use::item),
                objects.stream().map(MapObject::item));
    }

    private void addLayers(DataNode parent, LayerScope around) {
        for (DataNode layer : parent.items("layers")) {
            LayerScope scope = around.enter(layer, library.classes());
            layerNames.add(scope.names().get(0));
            switch (layer.get("type").oneOf(LAYER_TYPES, Function.identity())) {
                case "group" -> addLayers(layer, scope);
                case "tilelayer" -> layers.add(TileLayer.of(layer, scope, chunks(layer), map, library));
                case "objectgroup" -> {
                    Limit.OBJECTS.checkSoFar(
                            objects.size() + (long) layer.items("objects").size(), layer.place());
                    layer.items("objects")
                            .forEach(
                                    object -> objects.add(MapObject.read(object, objects.size(), scope, map, library)));
                }
                default -> {}
            }
        }
    }

    private List<Chunk> chunks(DataNode layer) {
        // An empty layer of an infinite map has no chunks, and perhaps empty data.
        boolean whole = layer.find("chunks").isEmpty() && (!infinite || hasData(layer));
        List<Chunk> chunks = new ArrayList<>();
        for (DataNode chunk : whole ? List.of(layer) : layer.items("chunks")) {
            tiles += (long) Values.positive(chunk.get("width")) * Values.positive(chunk.get("height"));
            Limit.TILES.checkSoFar(tiles, chunk.place());
            chunks.add(new Chunk(chunk, layer));
        }
        return chunks;
    }

    private static boolean hasData(DataNode layer) {
        return layer.find("data")
                .filter(data -> data.kind() == DataNode.Kind.ARRAY
                        ? !data.items().isEmpty()
                        : !data.text().isBlank())
                .isPresent();
    }

    private MapFrame measure() {
        Envelope box = new Envelope();
        if (infinite) {
            layers.stream()
                    .flatMap(layer -> layer.chunks().stream())
                    .forEach(chunk -> box.expandToInclude(
                            new Envelope(chunk.left, chunk.left + chunk.width, chunk.top, chunk.top + chunk.height)));
        }
        if (box.isNull()) {
            box.init(0, Values.positive(map.get("width")), 0, Values.positive(map.get("height")));
        }
        checkSize(box);
        return new MapFrame(
                (int) box.getMinX(),
                (int) box.getMinY(),
                (int) box.getWidth(),
                (int) box.getHeight(),
                Values.positive(map.get("tilewidth")),
                Values.positive(map.get("tileheight")),
                1);
    }

    /**
     * Objects of an infinite map may lie beyond its chunks. The floor takes them in with a tile to spare, so that a
     * robot fits on a mark. The frame stays, so that placing an object does not move the origin.
     */
    private Rectangle measureFloor() {
        Envelope chunks =
                new Envelope(frame.left(), frame.left() + frame.columns(), frame.top(), frame.top() + frame.rows());
        Envelope all = new Envelope(chunks);
        for (MapObject object : infinite ? objects : List.<MapObject>of()) {
            Rectangle2D pixels = object.box();
            Envelope cells = new Envelope(
                    Math.floor(pixels.getMinX() / frame.tileWidth()),
                    Math.ceil(pixels.getMaxX() / frame.tileWidth()),
                    Math.floor(pixels.getMinY() / frame.tileHeight()),
                    Math.ceil(pixels.getMaxY() / frame.tileHeight()));
            if (!chunks.covers(cells)) {
                cells.expandBy(1);
                all.expandToInclude(cells);
            }
        }
        checkSize(all);
        return new Rectangle((int) all.getMinX(), (int) all.getMinY(), (int) all.getWidth(), (int) all.getHeight());
    }

    private void checkSize(Envelope cells) {
        Limit.MAP_SIDE.check((long) cells.maxExtent(), place());
        Limit.CELLS.check((long) cells.getArea(), place());
    }
}
