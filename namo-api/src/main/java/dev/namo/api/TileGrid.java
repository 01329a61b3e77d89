package dev.namo.api;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

/**
 * A floor drawn as text, with one character for each square tile. The first line is the top, and the origin is at the
 * bottom left corner. Tiles that are already in an array go to {@link OccupancyMap#of} instead.
 *
 * <pre>{@code
 * TileGrid tiles = TileGrid.of(1, """
 *         ..#..
 *         ..c..
 *         """);
 * World world = World.builder()
 *         .map(tiles.toMap("#"))
 *         .movable("crate", Shape.rectangle(0.8, 0.8), tiles.centresOf("c").get(0), 20)
 *         .build();
 * }</pre>
 */
public final class TileGrid {
    private final double tileSize;
    private final int[][] lines;

    private TileGrid(double tileSize, int[][] lines) {
        this.tileSize = tileSize;
        this.lines = lines;
    }

    /**
     * The grid of a text, whose tiles are {@code tileSize} metres wide.
     *
     * @throws IllegalArgumentException if there is no tile, or the lines differ in length
     */
    public static TileGrid of(double tileSize, String text) {
        Require.positive("tile size", tileSize);
        int[][] lines = new BufferedReader(new StringReader(text))
                .lines()
                .map(line -> line.codePoints().toArray())
                .toArray(int[][]::new);
        for (int i = 1; i < lines.length; i++) {
            if (lines[i].length != lines[0].length) {
                throw new IllegalArgumentException("every line needs as many tiles as the first, which has "
                        + lines[0].length + ", but line " + (i + 1) + " has " + lines[i].length);
            }
        }
        if (lines.length == 0 || lines[0].length == 0) {
            throw new IllegalArgumentException("a grid needs at least one tile");
        }
        return new TileGrid(tileSize, lines);
    }

    /** The map in which the tiles that show any of the characters in {@code marks} are blocked. */
    public OccupancyMap toMap(String marks) {
        return OccupancyMap.of(
                lines[0].length,
                lines.length,
                tileSize,
                Pose.ORIGIN,
                (column, row) -> marks.indexOf(lines[lines.length - 1 - row][column]) >= 0);
    }

    /** The centres of the tiles that show any of the characters in {@code marks}, in reading order, with heading 0. */
    public List<Pose> centresOf(String marks) {
        List<Pose> centres = new ArrayList<>();
        for (int line = 0; line < lines.length; line++) {
            for (int column = 0; column < lines[line].length; column++) {
                if (marks.indexOf(lines[line][column]) >= 0) {
                    centres.add(Pose.of((column + 0.5) * tileSize, (lines.length - line - 0.5) * tileSize));
                }
            }
        }
        return List.copyOf(centres);
    }

    @Override
    public String toString() {
        return lines[0].length + " x " + lines.length + " tiles of " + tileSize + " m";
    }
}
