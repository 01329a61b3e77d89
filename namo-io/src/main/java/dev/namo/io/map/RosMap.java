package dev.namo.io.map;

import dev.namo.api.OccupancyGrid;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.io.file.InputFile;
import dev.namo.io.file.Place;
import dev.namo.io.file.Reading;
import dev.namo.io.tree.DataNode;
import dev.namo.io.tree.YamlInput;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a ROS map or mask: a YAML file and the image that it names. */
public final class RosMap {
    private final Reading reading;
    private final DataNode image;
    private final DataNode resolution;
    private final Pose origin;
    private final Shading shading;

    private RosMap(Path file, Reading reading) {
        this.reading = reading;
        DataNode yaml = YamlInput.parse(InputFile.text(file), file);
        image = yaml.get("image");
        resolution = yaml.get("resolution");
        if (resolution.number() <= 0) {
            throw resolution.mustBe("positive");
        }
        origin = yaml.get("origin").numbers("[x, y, yaw]", 3, 3, v -> Pose.of(v[0], v[1], v[2]));
        shading = new Shading(yaml);
    }

    private static RosMap open(Path file, Reading reading) {
        if (Files.isRegularFile(file) && ImageFormat.of(file).isPresent()) {
            throw Place.of(file).refuse("is an image, which has no scale; give the map's YAML file instead");
        }
        return new RosMap(file, reading);
    }

    /** The map in which every cell that is not free is blocked. */
    public static OccupancyMap read(Path file, Reading reading) {
        RosMap map = open(file, reading);
        return map.fill(new Cells.Blocked(map.shading::isFree)).toMap(map.resolution.number(), map.origin);
    }

    public static OccupancyGrid readGrid(Path file, Reading reading) {
        RosMap map = open(file, reading);
        return map.fill(new Cells.Values(map.shading)).toGrid(map.resolution.number(), map.origin);
    }

    private <T extends Cells> T fill(T cells) {
        Path file = image.file(reading);
        ImageFormat.of(file)
                .orElseThrow(() -> Place.of(file).refuse("is not a PGM, PPM, PNG, BMP or JPEG image"))
                .read(file, cells);
        // The far corners, too, must be places that the API can hold.
        resolution.number(
                side -> Shape.box(0, 0, cells.columns * side, cells.rows * side).at(origin));
        shading.warn(reading);
        return cells;
    }
}
