package dev.namo.io.map;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.namo.io.file.Encoding;
import dev.namo.io.file.InputFile;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of image, each known by its first bytes, whatever the file's name. */
enum ImageFormat {
    NETPBM("(\\x{feff}|\\s)*P[2356][\\s#]"),
    PNG("\\x89PNG"),
    BMP("BM"),
    JPEG("\\xff\\xd8\\xff");

    @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
    private final Pattern start;

    ImageFormat(String start) {
        this.start = Pattern.compile(start);
    }

    static Optional<ImageFormat> of(Path file) {
        try (InputStream in = InputFile.open(file, Limit.MAP_BYTES)) {
            byte[] head = in.readNBytes(Encoding.HEAD);
            if (head.length == 0) {
                throw Place.of(file).refuse("the file is empty");
            }
            // A plain PGM is text, which an editor may have saved in any encoding.
            String text = new String(head, Encoding.of(head, Place.of(file)).orElse(ISO_8859_1));
            return Stream.of(values())
                    .filter(format -> format.start
                            .matcher(format == NETPBM ? text : new String(head, ISO_8859_1))
                            .lookingAt())
                    .findFirst();
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
    }

    void read(Path file, Cells cells) {
        try {
            if (this == NETPBM) {
                NetpbmImage.read(file, cells);
                return;
            }
            // The JDK's decoders take a header's word for the size, and would read a wrong one as another map.
            if (this == PNG) {
                PngChunks.verify(file);
            } else if (this == BMP) {
                BmpHeader.verify(file);
            }
            RasterImage.read(file, name().toLowerCase(Locale.ROOT), cells);
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
    }
}
