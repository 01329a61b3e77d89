package dev.namo.examples.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Whole numbers from a first to a last, as an option gives them: {@code 7} or {@code 1-20}. */
record Range(long first, long last) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,18})(?:-(\\d{1,18}))?");
    private static final int LONGEST = 100_000;

    static Range parse(String option, String text) {
        Matcher range = FORM.matcher(text);
        if (range.matches()) {
            long first = Long.parseLong(range.group(1));
            long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
            if (first <= last && last - first < LONGEST) {
                return new Range(first, last);
            }
        }
        throw new IllegalArgumentException(option + " must be a number, or a rising range of at most " + LONGEST
                + " as in 1-20, but is \"" + text + "\"");
    }

    LongStream all() {
        return LongStream.rangeClosed(first, last);
    }
}
