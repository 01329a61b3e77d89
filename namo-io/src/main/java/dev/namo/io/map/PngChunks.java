package dev.namo.io.map;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.namo.io.file.InputFile;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** Tests a PNG file's checksums. The JDK's decoder does not, and would read a damaged map as another map. */
final class PngChunks {
    private static final int SIGNATURE_BYTES = 8;

    private PngChunks() {}

    static void verify(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(InputFile.open(file, Limit.MAP_BYTES)))) {
            byte[] buffer = new byte[1 << 13];
            in.skipNBytes(SIGNATURE_BYTES);
            String type = "";
            while (!type.equals("IEND")) {
                long left = Integer.toUnsignedLong(in.readInt());
                in.readFully(buffer, 0, 4);
                type = new String(buffer, 0, 4, ISO_8859_1);
                CRC32 sum = new CRC32();
                sum.update(buffer, 0, 4);
                while (left > 0) {
                    int count = (int) Math.min(left, buffer.length);
                    in.readFully(buffer, 0, count);
                    sum.update(buffer, 0, count);
                    left -= count;
                }
                if (in.readInt() != (int) sum.getValue()) {
                    throw Place.of(file).refuse("the image is damaged: its " + type + " chunk fails its checksum");
                }
            }
        }
    }
}
