package dev.namo.io.sokoban;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.namo.io.file.InputFile;
import dev.namo.io.file.Place;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Reads Sokoban levels in the XSB format. */
public final class Xsb {
    private static final String MARKS = "#-_ .$*@+";
    private static final int LONGEST_SIDE = 500;

    private Xsb() {}

    /** The level with a number, counted from 1. */
    public static Board read(Path file, int number) {
        // Rows are ASCII, so titles and authors' names may be in any code page.
        List<String> lines = InputFile.text(file, ISO_8859_1).lines().toList();
        int[] firsts = IntStream.range(0, lines.size())
                .filter(i -> isRow(lines.get(i)) && (i == 0 || !isRow(lines.get(i - 1))))
                .toArray();
        if (number < 1 || number > firsts.length) {
            throw Place.of(file)
                    .refuse(
                            firsts.length == 0
                                    ? "has no Sokoban level"
                                    : "has no level " + number + "; its levels are numbered from 1 to "
                                            + firsts.length);
        }
        int first = firsts[number - 1];
        List<String> rows = lines.stream()
                .skip(first)
                .takeWhile(Xsb::isRow)
                .map(String::stripTrailing)
                .toList();
        return board(rows, new Place(file, first + 1, "level " + number));
    }

    private static boolean isRow(String line) {
        return line.indexOf('#') >= 0 && line.chars().allMatch(mark -> MARKS.indexOf(mark) >= 0);
    }

    private static Board board(List<String> rows, Place place) {
        int columns = rows.stream().mapToInt(String::length).max().orElseThrow();
        if (Math.max(columns, rows.size()) > LONGEST_SIDE) {
            throw place.refuse(
                    "is " + columns + " by " + rows.size() + " tiles, past the limit of " + LONGEST_SIDE + " each way");
        }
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
