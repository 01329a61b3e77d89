package dev.namo.io;

import dev.namo.api.OccupancyGrid;
import dev.namo.api.OccupancyMap;
import dev.namo.io.file.InputFile;
import dev.namo.io.file.Place;
import dev.namo.io.file.Reading;
import dev.namo.io.map.MovingAiMap;
import dev.namo.io.map.RosMap;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads other tools' maps: a Moving AI grid if the name ends in {@code .map}, and otherwise a ROS map's YAML with its
 * PGM, PPM, PNG, BMP or JPEG image. Occupied and unknown cells are both blocked.
 *
 * <pre>{@code
 * World world = World.builder().map(MapFile.read(Path.of("depot.yaml"))).build();
 * }</pre>
 */
public final class MapFile {
    private MapFile() {}

    /** Reads a map, and drops any warnings. */
    public static OccupancyMap read(Path file) throws BadFileException {
        return read(file, warning -> {});
    }

    /** Reads a map, and hands {@code warnings} one line for each thing in it that may not be what was meant. */
    public static OccupancyMap read(Path file, Consumer<String> warnings) throws BadFileException {
        return BadFileException.guard(() -> load(file, Reading.of(warnings)));
    }

    /** Reads a ROS map or mask with the value of each cell, as Nav2's map server would publish it. */
    public static OccupancyGrid readGrid(Path file, Consumer<String> warnings) throws BadFileException {
        return BadFileException.guard(() -> RosMap.readGrid(file, Reading.of(warnings)));
    }

    static OccupancyMap load(Path file, Reading reading) {
        if (InputFile.extension(file).matches("tm[xj]")) {
            throw Place.of(file).refuse("is a Tiled map; name it under \"tiled\" in a scene, or read it with TiledMap");
        }
        return InputFile.extension(file).equals("map") ? MovingAiMap.read(file) : RosMap.read(file, reading);
    }
}
