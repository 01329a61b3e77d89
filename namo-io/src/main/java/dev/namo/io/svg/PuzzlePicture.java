package dev.namo.io.svg;

import dev.namo.api.Bounds;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.TileMove;
import dev.namo.api.TilePuzzle;
import dev.namo.api.TilePuzzle.Cell;
import dev.namo.io.svg.Palette.Look;
import dev.namo.io.svg.Timeline.Keyframe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Draws a puzzle of cells, in units of one cell. */
public final class PuzzlePicture {
    private static final double LARGEST_CELL = 48;
    private static final double LONGEST_SIDE = 800;
    private static final double MARGIN = 20;

    private final TilePuzzle puzzle;
    private final List<TileMove> moves;
    private final double scale;
    private final Timeline timeline;
    private final Markup svg = new Markup();

    private PuzzlePicture(TilePuzzle puzzle, List<TileMove> moves) {
        this.puzzle = puzzle;
        this.moves = moves;
        scale = Math.min(LARGEST_CELL, LONGEST_SIDE / Math.max(puzzle.columns(), puzzle.rows()));
        // Every move takes as long, so the clock is that of a walk of as many cells.
        Step walk = Step.walk(List.of(Pose.ORIGIN, Pose.of(moves.size(), 0)));
        timeline = new Timeline(List.of(walk), new View(new Bounds(0, 0, puzzle.columns(), puzzle.rows()), scale));
    }

    public static String draw(TilePuzzle puzzle, List<TileMove> moves) {
        return new PuzzlePicture(puzzle, moves).page();
    }

    private String page() {
        svg.openPage(puzzle.toString(), puzzle.columns() * scale + 2 * MARGIN, puzzle.rows() * scale + 2 * MARGIN);
        String frame = "translate(" + Markup.number(MARGIN) + " " + Markup.number(MARGIN) + ") scale("
                + Markup.number(scale, 4) + ")";
        svg.open("g", "transform", frame, "stroke-width", 0.08, "stroke-linecap", "square");
        svg.leaf(
                "rect",
                "width",
                puzzle.columns(),
                "height",
                puzzle.rows(),
                "fill",
                Palette.FLOOR,
                "stroke",
                Palette.WALL);
        cells("keep out", puzzle.keepOut(), Look.KEEP_OUT.fill, "none");
        cells("wall", puzzle.walls(), Palette.WALL, Palette.WALL);
        puzzle.targets()
                .forEach((id, corner) -> goal(
                        "target of " + id,
                        Objects.requireNonNull(puzzle.bodies().get(id)),
                        corner));
        puzzle.goal().ifPresent(corner -> goal("goal", puzzle.agent(), corner));
        puzzle.bodies().forEach((id, cells) -> {
            Look look = puzzle.targets().containsKey(id) ? Look.MOVED : Look.MOVABLE;
            moving(move -> move.moved().contains(id));
            cells(id, cells, look.fill, look.edge);
            svg.close();
        });
        moving(move -> true);
        cells("agent", puzzle.agent(), Palette.ROBOT, Palette.ROBOT);
        return svg.close().close().close().toString();
    }

    private void goal(String name, Set<Cell> cells, Cell corner) {
        Cell from = TilePuzzle.corner(cells);
        svg.open("g", "transform", "translate(" + (corner.x() - from.x()) + " " + (corner.y() - from.y()) + ")");
        cells(name, cells, Look.GOAL_REGION.fill, Look.GOAL_REGION.edge);
        svg.close();
    }

    /** Opens a group that goes along with some of the moves. */
    private void moving(Predicate<TileMove> goesAlong) {
        List<Keyframe> keys = new ArrayList<>(List.of(new Keyframe(timeline.timeAfter(0), "0 0")));
        int x = 0;
        int y = 0;
        for (TileMove move : moves) {
            x += goesAlong.test(move) ? move.dx() : 0;
            y += goesAlong.test(move) ? move.dy() : 0;
            keys.add(new Keyframe(timeline.timeAfter(keys.size()), x + " " + y));
        }
        timeline.openGroup(svg, "translate", keys);
    }

    private void cells(String name, Set<Cell> cells, String fill, String edge) {
        StringBuilder area = new StringBuilder();
        StringBuilder outline = new StringBuilder();
        for (Cell cell : cells) {
            int x = cell.x();
            int y = cell.y();
            area.append("M" + x + " " + y + "h1v1h-1z");
            for (int side = 0; side <= 1; side++) {
                outline.append(cells.contains(new Cell(x, y - 1 + 2 * side)) ? "" : "M" + x + " " + (y + side) + "h1");
                outline.append(cells.contains(new Cell(x - 1 + 2 * side, y)) ? "" : "M" + (x + side) + " " + y + "v1");
            }
        }
        if (!cells.isEmpty()) {
            svg.open("path", "d", area, "fill", fill).text("title", name).close();
            svg.leaf("path", "d", outline, "stroke", edge);
        }
    }
}
