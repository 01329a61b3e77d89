package dev.namo.io.sokoban;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.namo.io.file.InputFile;
import dev.namo.io.file.Place;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Reads Sokoban levels in the XSB format. */
public final class Xsb {
    private static final int LONGEST_SIDE = 500;

    private Xsb() {}

    /** The level with a number, counted from 1. Rows without a player, such as a banner, are no level. */
    public static Board read(Path file, int number) {
        List<Block> levels = levels(file);
        if (number < 1 || number > levels.size()) {
            throw Place.of(file)
                    .refuse(
                            levels.isEmpty()
                                    ? "has no Sokoban level: rows of walls with a player"
                                    : "has no level " + number + "; its levels are numbered from 1 to "
                                            + levels.size());
        }
        Block level = levels.get(number - 1);
        Place place = new Place(file, level.line(), "level " + number);
        return board(XsbLine.rows(level.lines(), LONGEST_SIDE, place), place);
    }

    /** The number of levels, well formed or not. */
    public static int count(Path file) {
        return levels(file).size();
    }

    private record Block(int line, List<String> lines) {}

    private static List<Block> levels(Path file) {
        // Rows are ASCII, so titles and authors' names may be in any code page.
        List<String> lines =
                InputFile.text(file, ISO_8859_1).lines().map(XsbLine::tidy).toList();
        List<Block> levels = new ArrayList<>();
        for (int first = 0; first < lines.size(); first++) {
            int end = first;
            while (end < lines.size() && XsbLine.hasRows(lines.get(end))) {
                end++;
            }
            List<String> block = lines.subList(first, end);
            if (block.stream().anyMatch(XsbLine::hasPlayer)) {
                levels.add(new Block(first + 1, block));
            }
            first = end;
        }
        return levels;
    }

    private static Board board(List<String> rows, Place place) {
        int columns = rows.stream().mapToInt(String::length).max().orElseThrow();
        BitSet players = tiles(rows, columns, "@+");
        BitSet boxes = tiles(rows, columns, "$*");
        BitSet targets = tiles(rows, columns, ".*+");
        if (players.cardinality() != 1) {
            throw place.refuse("needs one player, but has " + players.cardinality());
        }
        if (boxes.isEmpty() || boxes.cardinality() != targets.cardinality()) {
            throw place.refuse("needs as many targets as boxes, and at least one, but has " + targets.cardinality()
                    + " for " + boxes.cardinality());
        }
        int player = players.nextSetBit(0);
        BitSet floor = inside(tiles(rows, columns, "#"), player, columns, rows.size(), place);
        floor.or(boxes);
        floor.or(targets);
        return new Board(columns, rows.size(), floor, boxes, targets, player);
    }

    private static BitSet tiles(List<String> rows, int columns, String marks) {
        BitSet tiles = new BitSet();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).length(); x++) {
                tiles.set(y * columns + x, marks.indexOf(rows.get(y).charAt(x)) >= 0);
            }
        }
        return tiles;
    }

    private static BitSet inside(BitSet walls, int player, int columns, int rows, Place place) {
        BitSet inside = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(player));
        while (!open.isEmpty()) {
            int tile = open.remove();
            if (walls.get(tile) || inside.get(tile)) {
                continue;
            }
            if (tile < columns || tile >= (rows - 1) * columns || (tile + 1) % columns < 2) {
                throw place.refuse("is not closed by walls: the player can leave at row " + (tile / columns + 1)
                        + ", column " + (tile % columns + 1));
            }
            inside.set(tile);
            Arrays.stream(Board.steps(columns)).forEach(step -> open.add(tile + step));
        }
        return inside;
    }
}
