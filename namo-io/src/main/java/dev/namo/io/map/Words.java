package dev.namo.io.map;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.namo.io.file.Encoding;
import dev.namo.io.file.InputFile;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.file.Refusal;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;

/** Streams a map too large to hold as text. Unless the file marks an encoding, each character is one byte. */
final class Words implements Closeable {
    private final Path file;
    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder word = new StringBuilder();
    private int next;
    private int end;
    private long before;
    private int line = 1;

    Words(Path file) throws IOException {
        this.file = file;
        InputStream in = new BufferedInputStream(InputFile.open(file, Limit.MAP_BYTES));
        try {
            in.mark(Encoding.HEAD);
            byte[] head = in.readNBytes(Encoding.HEAD);
            in.reset();
            reader = new InputStreamReader(in, Encoding.of(head, Place.of(file)).orElse(ISO_8859_1));
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    Place place(String key) {
        return new Place(file, line, key);
    }

    /** The characters taken so far. */
    long position() {
        return before + next;
    }

    /** The next character, or -1 at the end. */
    int peek() throws IOException {
        if (next == end) {
            before += end;
            next = 0;
            end = Math.max(0, reader.read(buffer));
        }
        return next < end ? buffer[next] : -1;
    }

    int take() throws IOException {
        return peek() < 0 ? -1 : buffer[next++];
    }

    /** The next run of characters between blanks, which is empty at the end. */
    String word() throws IOException {
        skipBlanks();
        return upTo(' ');
    }

    /** The next word outside comments, which run from # to the end of the line. */
    String uncommented() throws IOException {
        skipBlanks();
        while (peek() == '#') {
            skipComment();
            skipBlanks();
        }
        return upTo('#');
    }

    private String upTo(char stop) throws IOException {
        word.setLength(0);
        while (peek() > ' ' && peek() != stop) {
            word.append((char) take());
            Limit.MAP_SIDE.checkSoFar(word.length(), Place.of(file, line));
        }
        return word.toString();
    }

    /** Passes a comment that starts here, but not the end of its line. */
    void skipComment() throws IOException {
        if (peek() == '#') {
            while (peek() >= 0 && peek() != '\n' && peek() != '\r') {
                take();
            }
        }
    }

    /** The next word as a whole number in a range. */
    int number(String key, int least, int most) throws IOException {
        String text = uncommented();
        if (text.isEmpty()) {
            throw place(key).refuse("the file is cut short");
        }
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            value = 10 * value + digit;
            if (digit < 0 || digit > 9 || value > most) {
                throw notInRange(key, text, least, most);
            }
        }
        if (value < least) {
            throw notInRange(key, text, least, most);
        }
        return (int) value;
    }

    private Refusal notInRange(String key, String text, int least, int most) {
        return place(key)
                .refuse("must be a whole number from " + least + " to " + most + ", but is " + Place.quote(text));
    }

    private void skipBlanks() throws IOException {
        while ((peek() >= 0 && peek() <= ' ') || peek() == '\ufeff') {
            int blank = take();
            if (blank == '\n' || (blank == '\r' && peek() != '\n')) {
                line++;
            }
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
