package dev.namo.examples.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prints whole lines, with any control character in them spelt out. Ids, reasons and file names come from files, and a
 * terminal would take such a character for a command.
 */
record LinePrinter(PrintWriter writer) {
    /** Controls but the tab, line breaks, and the marks that reverse the direction of text. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\\t]]");

    /** The text with those characters escaped as in JSON. */
    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(found -> {
            int code = found.group().charAt(0);
            return Matcher.quoteReplacement(String.format(Locale.ROOT, "\\u%04x", code));
        });
    }

    void println(Object line) {
        writer.println(printable(line.toString()));
    }

    /** Prints one line, with numbers as in any locale. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a further dependency.
    void printf(String format, Object... values) {
        println(String.format(Locale.ROOT, format, values));
    }
}
