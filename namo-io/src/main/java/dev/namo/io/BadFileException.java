package dev.namo.io;

import dev.namo.io.file.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Says that a file is missing, damaged, past a limit, or holds a bad value. The message is one line, fit to show to a
 * user: {@code office.json:12: movable[3].mass: must be positive, but is -2.0}.
 */
public final class BadFileException extends IOException {
    private static final long serialVersionUID = 1;

    /** The file, as text because a path cannot be serialised. */
    private final String file;

    /** The line, or 0. */
    private final int line;

    private BadFileException(Refusal refusal) {
        super(refusal.getMessage(), refusal.getCause());
        file = refusal.place().file().toString();
        line = refusal.place().line();
    }

    static <T> T guard(Supplier<T> reading) throws BadFileException {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw new BadFileException(refusal);
        }
    }

    /** The file at fault. It may be a map or an image that the file asked for refers to. */
    public Path file() {
        return Path.of(file);
    }

    /** The line at fault, counted from 1, or 0 if the fault is not on any one line. */
    public int line() {
        return line;
    }
}
