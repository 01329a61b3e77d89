package dev.namo.io.map;

import dev.namo.io.file.InputFile;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tests that an uncompressed BMP has no more pixels than its header says. */
final class BmpHeader {
    private static final int LENGTH = 38;
    private static final int OLDEST_KNOWN = 40;
    private static final int PLAIN = 0;
    private static final int BIT_FIELDS = 3;
    /** Rows are padded to a multiple of this, and some programs pad the file by less. */
    private static final int WORD = 4;

    private BmpHeader() {}

    static void verify(Path file) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(LENGTH).order(ByteOrder.LITTLE_ENDIAN);
        try (DataInputStream in = new DataInputStream(InputFile.open(file, Limit.MAP_BYTES))) {
            in.readFully(header.array());
        }
        int compression = header.getInt(30);
        if (header.getInt(14) < OLDEST_KNOWN || (compression != PLAIN && compression != BIT_FIELDS)) {
            return;
        }
        long width = header.getInt(18);
        long height = Math.abs((long) header.getInt(22));
        long rowBytes = (width * header.getShort(28) + 31) / 32 * WORD;
        long present = Files.size(file) - header.getInt(10);
        // A colour profile may follow the pixels, if their size is given.
        long pixelBytes = header.getInt(34) > 0 ? Math.min(present, header.getInt(34)) : present;
        if (pixelBytes >= rowBytes * height + WORD) {
            throw Place.of(file).refuse("there are more pixels than " + width + " by " + height);
        }
    }
}
