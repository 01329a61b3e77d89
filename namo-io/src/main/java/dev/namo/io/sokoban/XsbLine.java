package dev.namo.io.sokoban;

import dev.namo.io.file.Place;
import dev.namo.io.file.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a level's lines from titles and comments, and unpacks their runs. */
final class XsbLine {
    private static final String MARKS = "#-_ .$*@+";
    private static final String RUNS = "0123456789|()";

    /** A count, and the mark or the bracketed marks that it repeats. */
    private static final Pattern RUN = Pattern.compile("(\\d*+)(?:\\(([^()|]*+)\\)|([^()]))");

    /**
     * A count is followed by a mark, and a packed row ends with a wall. A title such as "#12" or "#1." does neither.
     */
    private static final Pattern PACKED_END = Pattern.compile("[#*]\\)?[-_ ]*+\\|?$");

    private XsbLine() {}

    /** Web pages keep a level's shape with no-break spaces, which in UTF-8 take two bytes. */
    static String tidy(String line) {
        return line.replace("\u00c2\u00a0", " ").replace('\u00a0', ' ').stripTrailing();
    }

    /**
     * A row with one wrong mark, or with tabs, is still a row. Else its level would be skipped and the next
     * misnumbered.
     */
    static boolean hasRows(String line) {
        long foreign = line.chars()
                .filter(mark -> (MARKS + RUNS + '\t').indexOf(mark) < 0)
                .count();
        if (line.indexOf('#') < 0 || foreign > 1) {
            return false;
        } else if (foreign == 1) {
            return line.strip().startsWith("#") && line.endsWith("#");
        }
        return line.chars().noneMatch(mark -> RUNS.indexOf(mark) >= 0)
                || PACKED_END.matcher(line).find();
    }

    static boolean hasPlayer(String line) {
        return line.indexOf('@') >= 0 || line.indexOf('+') >= 0;
    }

    /** The rows of a level's lines, which begin at a place. */
    static List<String> rows(List<String> lines, int longestSide, Place place) {
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Place line = new Place(place.file(), place.line() + i, place.key());
            for (String packed : lines.get(i).replaceFirst("\\|$", "").split("\\|", -1)) {
                rows.add(unpack(packed, longestSide, line));
                if (rows.size() > longestSide) {
                    throw tooLarge(longestSide, line);
                }
            }
        }
        return rows;
    }

    private static String unpack(String packed, int longest, Place place) {
        StringBuilder row = new StringBuilder();
        Matcher run = RUN.matcher(packed);
        for (int at = 0; at < packed.length(); at = run.end()) {
            if (!run.region(at, packed.length()).lookingAt()) {
                throw place.refuse(
                        "a count needs a mark after it, or marks in one pair of brackets: " + Place.quote(packed));
            }
            String marks = run.group(2) == null ? run.group(3) : unpack(run.group(2), longest, place);
            if (marks.length() == 1 && !MARKS.contains(marks)) {
                throw place.refuse((marks.equals("\t") ? "a tab" : Place.quote(marks)) + " is no mark of a level");
            }
            double count = run.group(1).isEmpty() ? 1 : Double.parseDouble(run.group(1));
            if (count > longest || row.length() + count * marks.length() > longest) {
                throw tooLarge(longest, place);
            }
            row.append(marks.repeat((int) count));
        }
        return row.toString();
    }

    private static Refusal tooLarge(int longest, Place place) {
        return place.refuse("is past the limit of " + longest + " tiles each way");
    }
}
