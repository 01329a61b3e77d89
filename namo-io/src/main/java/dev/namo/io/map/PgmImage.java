package dev.namo.io.map;

import dev.namo.io.file.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a PGM image, plain (P2) or binary (P5), without ever holding its pixels. */
final class PgmImage {
    private static final int DEEPEST = 65_535;

    private PgmImage() {}

    static Cells read(Path file, Shading shading) throws IOException {
        try (Words words = new Words(file)) {
            String magic = words.word();
            if (!magic.equals("P2") && !magic.equals("P5")) {
                throw Place.of(file).refuse(magic.isEmpty() ? "the file is empty" : "is not a PGM, PNG or BMP image");
            }
            int width = number(words, "width", 1, Integer.MAX_VALUE);
            int height = number(words, "height", 1, Integer.MAX_VALUE);
            Cells cells = new Cells(width, height, words.place(""));
            int white = number(words, "maximum value", 1, DEEPEST);
            boolean plain = magic.equals("P2");
            int depth = white < 256 ? 1 : 2;
            if (!plain) {
                passHeader(words, file, (long) width * height * depth);
            }
            for (int row = 0; row < height; row++) {
                for (int column = 0; column < width; column++) {
                    int grey = plain
                            ? number(words, "pixel", 0, white)
                            : depth == 1 ? words.take() : (words.take() << 8) | words.take();
                    if (grey < 0 || grey > white) {
                        throw Place.of(file)
                                .refuse("the pixel in row " + row + " and column " + column + " must be from 0 to "
                                        + white + ", but is " + grey);
                    }
                    if (!shading.isFree((double) grey / white)) {
                        cells.block(column, row);
                    }
                }
            }
            words.skipComments();
            // The format lets further images follow. Anything else means that the header has the size wrong.
            if (words.peek() >= 0 && words.peek() != 'P') {
                throw Place.of(file).refuse("there are more pixels than " + width + " by " + height);
            }
            return cells;
        }
    }

    private static int number(Words words, String key, int least, int most) throws IOException {
        words.skipComments();
        return words.number(key, least, most);
    }

    private static void passHeader(Words words, Path file, long needed) throws IOException {
        // One blank ends the header, but Windows writes two. Only the size tells a line feed from a dark pixel.
        if (words.take() == '\r' && words.peek() == '\n' && Files.size(file) - words.position() > needed) {
            words.take();
        }
        long present = Files.size(file) - words.position();
        if (present < needed) {
            throw Place.of(file).refuse("the file is cut short: it has " + present + " of " + needed + " pixel bytes");
        }
    }
}
