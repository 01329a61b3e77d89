package dev.namo.io.map;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.namo.api.OccupancyMap;
import dev.namo.io.file.OutputFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;

/** Saves a scene's map next to it, as a ROS map in black and white. */
public final class RosMapWriter {
    private static final byte WHITE = (byte) 254;

    private RosMapWriter() {}

    /** Returns the YAML's name. The user named only the scene, so no other file is ever replaced. */
    public static String writeBeside(Path scene, OccupancyMap map) throws IOException {
        String stem = String.valueOf(scene.getFileName())
                .replaceFirst("\\.[^.]*$", "")
                .replaceAll("[^A-Za-z0-9_-]", "_");
        byte[] pixels = image(map);
        for (int attempt = 1; ; attempt++) {
            String name = stem + "-map" + (attempt == 1 ? "" : "-" + attempt);
            Path image = scene.resolveSibling(name + ".pgm");
            Path yaml = scene.resolveSibling(name + ".yaml");
            byte[] keys = yaml(map, name + ".pgm");
            if (isAbsentOrHolds(image, pixels) && isAbsentOrHolds(yaml, keys)) {
                writeIfAbsent(image, pixels);
                writeIfAbsent(yaml, keys);
                return name + ".yaml";
            }
        }
    }

    private static void writeIfAbsent(Path file, byte[] content) throws IOException {
        if (!Files.exists(file)) {
            OutputFile.write(file, content);
        }
    }

    private static boolean isAbsentOrHolds(Path file, byte[] content) throws IOException {
        return !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                || (Files.isRegularFile(file)
                        && Files.size(file) == content.length
                        && Arrays.equals(Files.readAllBytes(file), content));
    }

    private static byte[] image(OccupancyMap map) {
        byte[] header = ("P5\n" + map.columns() + " " + map.rows() + "\n255\n").getBytes(US_ASCII);
        byte[] bytes = Arrays.copyOf(header, header.length + map.columns() * map.rows());
        int at = header.length;
        for (int row = map.rows() - 1; row >= 0; row--) {
            BitSet blocked = map.row(row);
            for (int column = 0; column < map.columns(); column++) {
                bytes[at++] = blocked.get(column) ? 0 : WHITE;
            }
        }
        return bytes;
    }

    private static byte[] yaml(OccupancyMap map, String image) {
        return """
                image: %s
                resolution: %s
                origin: [%s, %s, %s]
                negate: 0
                occupied_thresh: 0.65
                free_thresh: 0.196
                """.formatted(
                        image,
                        plain(map.cellSize()),
                        plain(map.origin().x()),
                        plain(map.origin().y()),
                        plain(map.origin().heading()))
                .getBytes(US_ASCII);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }
}
