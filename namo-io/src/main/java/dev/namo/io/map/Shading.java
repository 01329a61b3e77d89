package dev.namo.io.map;

import dev.namo.api.OccupancyGrid;
import dev.namo.io.file.Reading;
import dev.namo.io.tree.DataNode;
import java.util.List;
import java.util.function.Function;

/** Says what a map image's pixels mean. A lightness runs from 0 for black to 1 for white, and is NaN if not opaque. */
final class Shading {
    private static final List<String> MODES = List.of("trinary", "scale", "raw");
    private static final List<String> TRUE = List.of("1", "true", "yes", "on");
    private static final List<String> BOOLEANS = List.of("0", "1", "false", "true", "no", "yes", "off", "on");
    private static final int OCCUPIED = 100;
    /** The grey in which ROS saves unexplored cells. */
    private static final int UNEXPLORED = 205;

    private final DataNode yaml;
    private final boolean raw;
    private final boolean scale;
    private final boolean negate;
    private final double free;
    private final double occupied;
    private boolean freedUnexplored;

    Shading(DataNode yaml) {
        this.yaml = yaml;
        String mode = yaml.find("mode")
                .map(node -> node.oneOf(MODES, Function.identity()))
                .orElse("trinary");
        raw = mode.equals("raw");
        scale = mode.equals("scale");
        negate = TRUE.contains(yaml.get("negate").oneOf(BOOLEANS, Function.identity()));
        free = threshold(yaml.get("free_thresh"));
        occupied = threshold(yaml.get("occupied_thresh"));
        if (free > occupied && !raw) {
            throw yaml.get("free_thresh")
                    .place()
                    .refuse(free + " is above the occupied_thresh of " + occupied + "; are the thresholds swapped?");
        }
    }

    private static double threshold(DataNode node) {
        if (node.number() < 0 || node.number() > 1) {
            throw node.mustBe("from 0 to 1");
        }
        return node.number();
    }

    boolean isFree(double lightness) {
        if (raw) {
            return lightness == 0;
        }
        boolean isFree = darkness(lightness) <= free;
        freedUnexplored |= isFree && !negate && Math.abs(lightness * 255 - UNEXPLORED) < 0.5;
        return isFree;
    }

    /** The value that Nav2's map server publishes for a pixel. */
    int occupancy(double lightness) {
        double darkness = darkness(lightness);
        if (Double.isNaN(lightness)) {
            return OccupancyGrid.UNKNOWN;
        } else if (raw) {
            int grey = (int) Math.round(255 * lightness);
            return grey <= OCCUPIED ? grey : OccupancyGrid.UNKNOWN;
        } else if (darkness <= free) {
            return 0;
        } else if (darkness >= occupied) {
            return OCCUPIED;
        }
        return scale ? (int) Math.rint(OCCUPIED * (darkness - free) / (occupied - free)) : OccupancyGrid.UNKNOWN;
    }

    private double darkness(double lightness) {
        return negate ? lightness : 1 - lightness;
    }

    /** Reports what may not be meant, once the pixels have been seen. */
    void warn(Reading reading) {
        if (yaml.find("mode").isEmpty()) {
            yaml.slipFor("mode").ifPresent(slip -> reading.warn(slip.place(), "ignored; was \"mode\" meant?"));
        }
        if (freedUnexplored) {
            reading.warn(
                    yaml.get("free_thresh").place(),
                    free + " makes grey 205 free, though ROS saves unexplored cells in that grey;"
                            + " 0.196 would block them");
        }
    }
}
