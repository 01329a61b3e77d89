package dev.namo.io.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Unwinds a reader that has met a fault. The public entry points turn it into a checked exception. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Place place;

    Refusal(Place place, String fault) {
        super(place.say(fault));
        this.place = place;
    }

    public Place place() {
        return place;
    }

    /** The cause of a failure in words, since the JDK's own message is often just the path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException other) {
            return other.getFile() + " is in the way";
        } else if (failure instanceof EOFException) {
            return "the file is cut short";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
