package dev.namo.io.svg;

import dev.namo.api.Layer;
import java.util.List;
import java.util.Locale;

/** The colours. The picture brings its own paper, so it looks the same on a dark page. */
final class Palette {
    static final String PAPER = "#ffffff";
    static final String FLOOR = "#f7f5f0";
    static final String GRID = "#e9e5dc";
    static final String WALL = "#39424e";
    static final String TEXT = "#3f4650";
    static final String ROBOT = "#2563eb";
    static final String GOAL = "#15904b";

    /** A team's robots take these in turn. */
    static final List<String> ROBOTS =
            List.of(ROBOT, "#d1335b", "#0f8f84", "#8b46d6", "#5f8a14", "#c026a9", "#0891c9", "#7c4a2d");

    /** The fill and the edge of each kind of thing in the legend. */
    enum Look {
        MOVABLE("movable", "#e6d7bd", "#a8916b"),
        MOVED("moved", "#fbb45c", "#c26a0a"),
        STUCK("stuck", "#c6cbd3", "#7b8492"),
        KEEP_CLEAR("keep clear", "#f8dcd8", "#e3aaa2"),
        KEEP_OUT("keep out", "#dccdf0", "#8f6cc2"),
        TERRAIN("terrain", "#a9b665", "#a9b665"),
        DOOR("door", "#bfe3ee", "#3d93ad"),
        TARGET_REGION("target region", "#fdf0b8", "#b89a12"),
        VACATE("vacate", "#fad7ec", "#c2569a"),
        VIA("via", GOAL, GOAL),
        GOAL_REGION("goal", "#c9ead5", GOAL);

        final String legend;
        final String fill;
        final String edge;

        Look(String legend, String fill, String edge) {
            this.legend = legend;
            this.fill = fill;
            this.edge = edge;
        }
    }

    private Palette() {}

    static String of(Layer layer) {
        return String.format(Locale.ROOT, "#%06x", layer.colour());
    }
}
