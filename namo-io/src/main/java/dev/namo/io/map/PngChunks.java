package dev.namo.io.map;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.namo.io.file.InputFile;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Tests a PNG file's checksums, and that it has no more pixels than its header says. The JDK's decoder does neither.
 */
final class PngChunks {
    private static final int SIGNATURE_BYTES = 8;
    /** By colour type. */
    private static final int[] SAMPLES = {1, 0, 3, 1, 2, 0, 4, 0};
    /** The first column, first row, and steps between columns and rows of each pass of an interlaced image. */
    private static final int[][] ADAM7 = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private final Place place;
    private final Inflater pixels = new Inflater();
    private final byte[] buffer = new byte[1 << 13];
    private final byte[] unpacked = new byte[1 << 16];
    private long expected;
    private String fault = "";

    private PngChunks(Path file) {
        place = Place.of(file);
    }

    static void verify(Path file) throws IOException {
        PngChunks chunks = new PngChunks(file);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(InputFile.open(file, Limit.MAP_BYTES)))) {
            in.skipNBytes(SIGNATURE_BYTES);
            String type = "";
            while (!type.equals("IEND")) {
                type = chunks.next(in);
            }
        } finally {
            chunks.pixels.end();
        }
    }

    /** Tests a chunk, and gives its type. */
    private String next(DataInputStream in) throws IOException {
        long left = Integer.toUnsignedLong(in.readInt());
        in.readFully(buffer, 0, 4);
        String type = new String(buffer, 0, 4, ISO_8859_1);
        CRC32 sum = new CRC32();
        sum.update(buffer, 0, 4);
        while (left > 0) {
            int count = (int) Math.min(left, buffer.length);
            in.readFully(buffer, 0, count);
            sum.update(buffer, 0, count);
            left -= count;
            if (type.equals("IDAT")) {
                unpack(count);
            }
        }
        if (in.readInt() != (int) sum.getValue()) {
            throw place.refuse("the image is damaged: its " + type + " chunk fails its checksum");
        }
        if (!fault.isEmpty()) {
            throw place.refuse(fault);
        }
        if (type.equals("IHDR")) {
            expect(ByteBuffer.wrap(buffer));
        }
        return type;
    }

    private void expect(ByteBuffer header) {
        long width = header.getInt(0);
        long height = header.getInt(4);
        Limit.CELLS.check(width * height, place);
        long bits = (long) header.get(8) * SAMPLES[header.get(9) & 7];
        for (int[] pass : header.get(12) == 0 ? new int[][] {{0, 0, 1, 1}} : ADAM7) {
            long columns = (width - pass[0] + pass[2] - 1) / pass[2];
            long rows = (height - pass[1] + pass[3] - 1) / pass[3];
            // Each row begins with a byte that names its filter.
            expected += columns == 0 ? 0 : rows * (1 + (columns * bits + 7) / 8);
        }
    }

    private void unpack(int count) {
        pixels.setInput(buffer, 0, count);
        try {
            while (fault.isEmpty() && pixels.inflate(unpacked) > 0) {
                if (pixels.getBytesWritten() > expected) {
                    fault = "there are more pixels than its header says";
                }
            }
        } catch (DataFormatException e) {
            fault = "the image is damaged: " + e.getMessage();
        }
    }
}
