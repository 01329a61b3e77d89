package dev.namo.io.file;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all. */
public final class OutputFile {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    private OutputFile() {}

    public static void write(Path file, byte[] content) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device is written to, never replaced.
                Files.write(file, content);
            } else {
                replace(destination(file, 0), content);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** The path that leads to whatever a write would replace or make. It need not exist, nor need its folders. */
    public static Path destination(Path file) throws IOException {
        try {
            return Files.exists(file) ? file : destination(file, 0);
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Follows every link, also one whose target is yet to be made. */
    private static Path destination(Path file, int links) throws IOException {
        if (Files.exists(file)) {
            return file.toRealPath();
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null) {
            return file;
        }
        Path entry = destination(folder, links).resolve(file.getFileName()).normalize();
        if (!Files.isSymbolicLink(entry)) {
            return entry;
        }
        if (links == MOST_LINKS) {
            throw new FileSystemException(file.toString(), null, "its links lead round in a circle");
        }
        return destination(entry.resolveSibling(Files.readSymbolicLink(entry)), links + 1);
    }

    private static IOException unwritable(Path file, IOException cause) {
        return new IOException(Place.of(file).say("cannot be written: " + Refusal.reason(cause)), cause);
    }

    private static void replace(Path file, byte[] content) throws IOException {
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Files.createTempFile would leave a file that only its owner can read.
        Path draft = file.resolveSibling(
                ".namo-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
