package dev.namo.io.pushworld;

import dev.namo.api.TilePuzzle;
import dev.namo.api.TilePuzzle.Cell;
import dev.namo.io.file.InputFile;
import dev.namo.io.file.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a puzzle in the {@code .pwp} format. */
public final class Pwp {
    /** The search keeps a table for each pair of bodies. The benchmark's puzzles have about a tenth as many. */
    private static final int MOST_BODIES = 250;
    /** Each cell of each body, wall and goal counts. */
    private static final int MOST_MARKS = 2_000_000;

    private static final Pattern MARK = Pattern.compile("W|A|AW|[MG][0-9A-Z_]{1,20}");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Path file;
    private final Map<String, List<Cell>> marked = new LinkedHashMap<>();
    private int columns;
    private int rows;
    private int marks;

    private Pwp(Path file) {
        this.file = file;
    }

    public static TilePuzzle read(Path file) {
        Pwp reader = new Pwp(file);
        Iterator<String> lines = InputFile.text(file).lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next().strip();
            if (!line.isEmpty()) {
                reader.addRow(line, Place.of(file, number));
            }
        }
        return reader.puzzle();
    }

    private void addRow(String line, Place place) {
        String[] cells = SPACES.split(line, TilePuzzle.LONGEST_SIDE + 1);
        if (cells.length > TilePuzzle.LONGEST_SIDE || rows == TilePuzzle.LONGEST_SIDE) {
            throw place.refuse("is past the limit of " + TilePuzzle.LONGEST_SIDE + " cells each way");
        }
        if (rows > 0 && cells.length != columns) {
            throw place.refuse("every row needs as many cells as the first, which has " + columns + ", but this has "
                    + cells.length);
        }
        columns = cells.length;
        for (int x = 0; x < columns; x++) {
            for (int from = 0, to = 0; to < cells[x].length(); from = to + 1) {
                int plus = cells[x].indexOf('+', from);
                to = plus < 0 ? cells[x].length() : plus;
                addMark(cells[x].substring(from, to), new Cell(x, rows), place);
            }
        }
        rows++;
    }

    private void addMark(String given, Cell cell, Place place) {
        if (given.equals(".")) {
            return;
        }
        String mark = given.toUpperCase(Locale.ROOT);
        if (!MARK.matcher(mark).matches()) {
            throw place.refuse("cell " + (cell.x() + 1) + " has " + Place.quote(given)
                    + ", which is none of ., W, A, AW, or M or G with a number");
        }
        marked.computeIfAbsent(mark, first -> new ArrayList<>()).add(cell);
        if (marked.size() > 2 * MOST_BODIES || ++marks > MOST_MARKS) {
            throw place.refuse(
                    "is past the limit of " + (marks > MOST_MARKS ? MOST_MARKS + " marks" : MOST_BODIES + " bodies"));
        }
    }

    private TilePuzzle puzzle() {
        Place place = Place.of(file);
        if (marked.keySet().stream().filter(mark -> mark.startsWith("M")).count() > MOST_BODIES) {
            throw place.refuse("is past the limit of " + MOST_BODIES + " bodies");
        }
        return place.make(() -> {
            TilePuzzle.Builder puzzle = TilePuzzle.builder(columns, rows)
                    .walls(cellsOf("W"))
                    .keepOut(cellsOf("AW"))
                    .agent(cellsOf("A"));
            marked.forEach((mark, cells) -> {
                String body = "M" + mark.substring(1);
                if (mark.equals(body)) {
                    puzzle.body(body, cells);
                } else if (mark.startsWith("G")) {
                    puzzle.target(body, TilePuzzle.corner(cells));
                }
            });
            return puzzle.build();
        });
    }

    private List<Cell> cellsOf(String mark) {
        return marked.getOrDefault(mark, List.of());
    }
}
