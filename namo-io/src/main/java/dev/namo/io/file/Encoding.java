package dev.namo.io.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the encoding from what a file marks, and never guesses a code page. */
public final class Encoding {
    /** How much of a file's start is looked at. */
    public static final int HEAD = 200;

    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

    private Encoding() {}

    /** The encoding shown by a byte-order mark, the zeros in a first ASCII letter, or an XML declaration. */
    public static Optional<Charset> of(byte[] bytes, Place file) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
        if (head.startsWith("\u00ef\u00bb\u00bf")) {
            return Optional.of(UTF_8);
        } else if (head.startsWith("\0\0", 2) && head.charAt(0) != 0) {
            return Optional.of(Charset.forName("UTF-32LE"));
        } else if (head.startsWith("\0\0")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        } else if (head.startsWith("\u00fe\u00ff") || head.startsWith("\0")) {
            return Optional.of(UTF_16BE);
        } else if (head.startsWith("\u00ff\u00fe") || head.startsWith("\0", 1)) {
            return Optional.of(UTF_16LE);
        }
        Matcher declared = DECLARED.matcher(head);
        if (!declared.lookingAt()) {
            return Optional.empty();
        }
        if (!Charset.isSupported(declared.group(1))) {
            throw file.refuse("declares the unknown encoding " + Place.quote(declared.group(1)));
        }
        // Editors save a file in another encoding and leave its declaration, which then cannot read itself.
        return Optional.of(Charset.forName(declared.group(1)))
                .filter(charset -> new String(bytes, 0, declared.end(), charset).equals(declared.group()));
    }
}
