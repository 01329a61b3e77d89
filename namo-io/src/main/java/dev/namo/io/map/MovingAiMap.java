package dev.namo.io.map;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.io.file.Place;
import dev.namo.io.file.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads a grid of the Moving AI benchmarks, with cells of one metre. */
public final class MovingAiMap {
    private static final List<String> KEYS = List.of("type", "height", "width", "map");
    private static final String PASSABLE = ".GS";

    private MovingAiMap() {}

    public static OccupancyMap read(Path file) {
        try (Words words = new Words(file)) {
            int width = 0;
            int height = 0;
            for (String key = words.word(); !key.equalsIgnoreCase("map"); key = words.word()) {
                switch (key.toLowerCase(Locale.ROOT)) {
                    case "type" -> words.word();
                    case "width" -> width = words.number(key, 1, Integer.MAX_VALUE);
                    case "height" -> height = words.number(key, 1, Integer.MAX_VALUE);
                    case "" -> throw words.place("").refuse("the file is cut short: it has no line \"map\"");
                    default ->
                        throw words.place("")
                                .refuse("unknown key " + Place.quote(key) + "; the nearest known one is "
                                        + Place.quote(Spelling.nearest(key, KEYS)));
                }
            }
            if (width == 0 || height == 0) {
                throw words.place("").refuse("the key \"" + (width == 0 ? "width" : "height") + "\" is missing");
            }
            return cells(words, width, height).toMap(1, Pose.ORIGIN);
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
    }

    private static Cells.Blocked cells(Words words, int width, int height) throws IOException {
        Cells.Blocked cells = new Cells.Blocked(lightness -> lightness > 0);
        cells.size(width, height, words.place(""));
        for (int row = 0; row < height; row++) {
            String text = words.word();
            if (text.isEmpty()) {
                throw words.place("").refuse("the file is cut short after " + row + " of its " + height + " rows");
            }
            if (text.length() != width) {
                throw words.place("").refuse("the row has " + text.length() + " cells, but the width is " + width);
            }
            for (int column = 0; column < width; column++) {
                cells.add(PASSABLE.indexOf(text.charAt(column)) < 0 ? 0 : 1);
            }
        }
        if (!words.word().isEmpty()) {
            throw words.place("").refuse("there are more rows than the height of " + height);
        }
        return cells;
    }
}
