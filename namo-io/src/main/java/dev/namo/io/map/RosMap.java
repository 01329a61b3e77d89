package dev.namo.io.map;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.io.file.InputFile;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.tree.Node;
import dev.namo.io.tree.YamlInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads a ROS map: a YAML file and the image that it names. Every cell that is not free is blocked. */
public final class RosMap {
    private static final List<String> MODES = List.of("trinary", "scale", "raw");
    private static final List<String> TRUE = List.of("1", "true", "yes", "on");
    private static final List<String> BOOLEANS = List.of("0", "1", "false", "true", "no", "yes", "off", "on");
    /** The grey in which ROS saves unexplored cells. */
    private static final int UNEXPLORED = 205;

    private final boolean raw;
    private final boolean negate;
    private final double freeThreshold;
    private boolean freedUnexplored;

    private RosMap(Node yaml) {
        raw = yaml.find("mode")
                .map(mode -> mode.oneOf(MODES, Function.identity()).equals("raw"))
                .orElse(false);
        negate = TRUE.contains(yaml.get("negate").oneOf(BOOLEANS, Function.identity()));
        freeThreshold = threshold(yaml.get("free_thresh"));
        // Occupied and unknown cells block alike, so this one need only be sound.
        threshold(yaml.get("occupied_thresh"));
    }

    public static OccupancyMap read(Path file, Consumer<String> warnings) {
        Node yaml = YamlInput.parse(InputFile.text(file), file);
        Node image = yaml.get("image");
        Node resolution = yaml.get("resolution");
        if (resolution.number() <= 0) {
            throw resolution.mustBe("positive");
        }
        Pose origin = yaml.get("origin").numbers("[x, y, yaw]", 3, 3, v -> Pose.of(v[0], v[1], v[2]));
        RosMap rules = new RosMap(yaml);
        Cells cells = image(InputFile.namedAt(image.place(), image.text()), rules::isFree);
        OccupancyMap map = cells.toMap(resolution.number(), origin);
        resolution.place().make(map::bounds);
        if (yaml.find("mode").isEmpty()) {
            yaml.slipFor("mode").ifPresent(slip -> warnings.accept(slip.place().say("ignored; was \"mode\" meant?")));
        }
        if (rules.freedUnexplored) {
            warnings.accept(yaml.get("free_thresh")
                    .place()
                    .say(rules.freeThreshold + " makes grey 205 free, though ROS saves unexplored cells in that grey;"
                            + " 0.196 would block them"));
        }
        return map;
    }

    private static double threshold(Node node) {
        if (node.number() < 0 || node.number() > 1) {
            throw node.mustBe("from 0 to 1");
        }
        return node.number();
    }

    private boolean isFree(double lightness) {
        if (raw) {
            return lightness == 0;
        }
        boolean free = (negate ? lightness : 1 - lightness) <= freeThreshold;
        freedUnexplored |= free && !negate && Math.abs(lightness * 255 - UNEXPLORED) < 0.5;
        return free;
    }

    private static Cells image(Path file, Shading shading) {
        try (InputStream in = InputFile.open(file, Limit.MAP_BYTES)) {
            String magic = new String(in.readNBytes(4), ISO_8859_1);
            if (magic.endsWith("PNG")) {
                PngChunks.verify(file);
                return RasterImage.read(file, "png", shading);
            }
            return magic.startsWith("BM") ? RasterImage.read(file, "bmp", shading) : PgmImage.read(file, shading);
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
    }
}
