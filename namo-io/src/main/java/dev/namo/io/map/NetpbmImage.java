package dev.namo.io.map;

import dev.namo.io.file.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a PGM or PPM image, plain (P2, P3) or binary (P5, P6), without ever holding its pixels. */
final class NetpbmImage {
    private static final int DEEPEST = 65_535;

    private final Path file;
    private final Words words;
    private final boolean plain;
    private final int bands;
    private final int width;
    private final int height;
    private final int white;

    private NetpbmImage(Path file, Words words, Cells cells) throws IOException {
        this.file = file;
        this.words = words;
        String magic = words.uncommented();
        plain = magic.equals("P2") || magic.equals("P3");
        bands = magic.equals("P3") || magic.equals("P6") ? 3 : 1;
        width = words.number("width", 1, Integer.MAX_VALUE);
        height = words.number("height", 1, Integer.MAX_VALUE);
        cells.size(width, height, words.place(""));
        white = words.number("maximum value", 1, DEEPEST);
    }

    static void read(Path file, Cells cells) throws IOException {
        try (Words words = new Words(file)) {
            new NetpbmImage(file, words, cells).pixels(cells);
        }
    }

    private void pixels(Cells cells) throws IOException {
        if (!plain) {
            passHeader((long) width * height * bands * (white < 256 ? 1 : 2));
        }
        for (int pixel = 0; pixel < width * height; pixel++) {
            int sum = 0;
            for (int band = 0; band < bands; band++) {
                sum += sample(pixel);
            }
            cells.add((double) sum / (bands * white));
        }
        if (!isAtEnd()) {
            throw Place.of(file).refuse("there are more pixels than " + width + " by " + height);
        }
    }

    private int sample(int pixel) throws IOException {
        if (plain) {
            return words.number("pixel", 0, white);
        }
        int sample = white < 256 ? words.take() : (words.take() << 8) | words.take();
        if (sample < 0 || sample > white) {
            throw Place.of(file)
                    .refuse("the pixel in row " + pixel / width + " and column " + pixel % width + " must be from 0 to "
                            + white + ", but is " + sample);
        }
        return sample;
    }

    private void passHeader(long needed) throws IOException {
        words.skipComment();
        // One blank ends the header, but Windows writes two. Only the size tells a line feed from a dark pixel.
        if (words.take() == '\r' && words.peek() == '\n' && Files.size(file) - words.position() > needed) {
            words.take();
        }
        long present = Files.size(file) - words.position();
        if (present < needed) {
            throw Place.of(file).refuse("the file is cut short: it has " + present + " of " + needed + " pixel bytes");
        }
    }

    /** A line's end or a further image may follow. Any other byte is a pixel that the header does not count. */
    private boolean isAtEnd() throws IOException {
        if (plain) {
            return words.uncommented().matches("|P[2356]");
        }
        StringBuilder rest = new StringBuilder();
        while (rest.length() < "\r\nP5 ".length() && words.peek() >= 0) {
            rest.append((char) words.take());
        }
        return rest.toString().matches("(?s)\r?\n?(P[2356][\\s#].*)?");
    }
}
