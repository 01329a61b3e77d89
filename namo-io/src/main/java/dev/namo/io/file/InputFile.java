package dev.namo.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Measures and decodes the files that are read. */
public final class InputFile {
    private InputFile() {}

    /** The whole text, without a byte-order mark. */
    public static String text(Path file) {
        return text(file, UTF_8);
    }

    /** The same, in another encoding than UTF-8 if the file marks none. */
    public static String text(Path file, Charset unmarked) {
        Place place = Place.of(file);
        byte[] bytes;
        try (InputStream in = open(file, Limit.TEXT_BYTES)) {
            // A pipe has no size to check beforehand.
            bytes = in.readNBytes((int) Limit.TEXT_BYTES.most() + 1);
        } catch (IOException e) {
            throw place.unreadable(e);
        }
        Limit.TEXT_BYTES.checkSoFar(bytes.length, place);
        String text = decode(bytes, Encoding.of(bytes, place).orElse(unmarked), file);
        int start = 0;
        while (text.startsWith("\ufeff", start)) {
            start++;
        }
        // Some Windows tools end a file with Ctrl-Z.
        text = text.substring(start, text.length() - (text.endsWith("\u001a") ? 1 : 0));
        if (text.isBlank()) {
            throw place.refuse("the file is empty");
        }
        return text;
    }

    public static InputStream open(Path file, Limit size) throws IOException {
        if (Files.isDirectory(file)) {
            throw Place.of(file).refuse("is a folder, not a file");
        }
        size.check(Files.size(file), Place.of(file));
        return Files.newInputStream(file);
    }

    /** What follows the name's last dot, in lower case. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    private static String decode(byte[] bytes, Charset charset, Path file) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean failed = charset.newDecoder().decode(in, out, true).isError();
        String text = out.flip().toString();
        if (failed) {
            throw Place.of(file, (int) (text + "?").lines().count())
                    .refuse(String.format(
                            Locale.ROOT,
                            "the byte 0x%02X is not %s text; save the file as UTF-8",
                            bytes[in.position()],
                            charset));
        }
        return text;
    }
}
