package dev.namo.io.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Somewhere in a file, as messages name it.
 *
 * @param line counted from 1, or 0 for the whole file
 * @param key the key or element there, or empty
 */
public record Place(Path file, int line, String key) {
    private static final int LONGEST_QUOTE = 120;
    private static final Pattern LINE_BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    public static Place of(Path file) {
        return of(file, 0);
    }

    public static Place of(Path file, int line) {
        return new Place(file, line, "");
    }

    /** A piece of the user's text, short enough for a message. */
    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** One line that says something about this place. */
    public String say(String remark) {
        String text = file + (line > 0 ? ":" + line : "") + ": " + (key.isEmpty() ? "" : key + ": ") + remark;
        return LINE_BREAKS.matcher(text).replaceAll(" ");
    }

    public Refusal refuse(String fault) {
        return new Refusal(this, fault);
    }

    public Refusal unreadable(IOException cause) {
        Refusal refusal = refuse("cannot be read: " + Refusal.reason(cause));
        refusal.initCause(cause);
        return refusal;
    }

    /** Runs a check of the API, and blames this place if it fails. */
    public void check(Runnable check) {
        make(() -> {
            check.run();
            return this;
        });
    }

    /** Makes a value of the API, whose own checks are thus the reader's, and blames this place if they fail. */
    public <T> T make(Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException e) {
            String ownName = key.substring(key.lastIndexOf('.') + 1) + " ";
            String fault = String.valueOf(e.getMessage());
            throw refuse(fault.startsWith(ownName) ? fault.substring(ownName.length()) : fault);
        }
    }
}
