package dev.namo.io.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes maps, lists, strings, booleans and numbers as JSON, with one line for each top-level key and one for each
 * object of a top-level list. Every number reads back to the same bits.
 */
public final class JsonOutput {
    private final StringBuilder out = new StringBuilder();

    /** What goes before, between and after the entries of a map or a list. */
    private record Layout(String opening, String separator, String closing) {
        static final Layout DOCUMENT = new Layout("{\n  ", ",\n  ", "\n}\n");
        static final Layout TABLE = new Layout("[\n    ", ",\n    ", "\n  ]");
        static final Layout MAP = new Layout("{", ", ", "}");
        static final Layout LIST = new Layout("[", ", ", "]");
    }

    private JsonOutput() {}

    public static byte[] bytes(Map<String, Object> document) {
        return text(document).getBytes(UTF_8);
    }

    public static String text(Map<String, Object> document) {
        JsonOutput json = new JsonOutput();
        json.fields(document, Layout.DOCUMENT, json::topLevel);
        return json.out.toString();
    }

    private void topLevel(Object value) {
        if (value instanceof List<?> rows && !rows.isEmpty() && rows.get(0) instanceof Map<?, ?>) {
            entries(rows, Layout.TABLE, this::value);
        } else {
            value(value);
        }
    }

    private void value(Object value) {
        if (value instanceof Map<?, ?> fields) {
            fields(fields, Layout.MAP, this::value);
        } else if (value instanceof List<?> items) {
            entries(items, Layout.LIST, this::value);
        } else if (value instanceof Double number) {
            number(number);
        } else if (value instanceof Number || value instanceof Boolean) {
            out.append(value);
        } else {
            string((String) value);
        }
    }

    private void fields(Map<?, ?> fields, Layout layout, Consumer<Object> writeValue) {
        entries(fields.entrySet(), layout, field -> {
            string(field.getKey().toString());
            out.append(": ");
            writeValue.accept(field.getValue());
        });
    }

    private <T> void entries(Collection<T> entries, Layout layout, Consumer<? super T> writeEntry) {
        out.append(layout.opening());
        String separator = "";
        for (T entry : entries) {
            out.append(separator);
            writeEntry.accept(entry);
            separator = layout.separator();
        }
        out.append(layout.closing());
    }

    private void number(double number) {
        if (!Double.isFinite(number)) {
            string(Double.toString(number));
        } else if (number == (int) number) {
            out.append((int) number);
        } else {
            out.append(number);
        }
    }

    private void string(String text) {
        out.append('"');
        text.codePoints().forEach(code -> {
            boolean halfOfAPair = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
            if (code == '"' || code == '\\') {
                out.append('\\').appendCodePoint(code);
            } else if (code < ' ' || halfOfAPair) {
                out.append(String.format(Locale.ROOT, "\\u%04X", code));
            } else {
                out.appendCodePoint(code);
            }
        });
        out.append('"');
    }
}
