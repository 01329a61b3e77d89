package dev.namo.io.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes maps, lists, strings, booleans and numbers as UTF-8 JSON. Every number reads back to the same bits. */
public final class JsonOutput {
    private static final JsonFactory JSON = new JsonFactory();

    private JsonOutput() {}

    public static byte[] bytes(Map<String, Object> document) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = JSON.createGenerator(bytes).setPrettyPrinter(new Layout())) {
            write(document, out);
            out.writeRaw('\n');
        }
        return bytes.toByteArray();
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            out.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                out.writeFieldName(field.getKey().toString());
                write(field.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray(items);
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Double number && number == number.intValue()) {
            out.writeNumber(number.intValue());
        } else {
            out.writeObject(value);
        }
    }

    /** One line for each top-level key, and one for each object of a top-level list. */
    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        private static boolean isTop(JsonGenerator out) {
            return out.getOutputContext().getNestingDepth() == 1;
        }

        private static boolean isTable(JsonGenerator out) {
            return out.getOutputContext().getNestingDepth() == 2
                    && out.currentValue() instanceof List<?> items
                    && !items.isEmpty()
                    && items.get(0) instanceof Map<?, ?>;
        }

        @Override
        public void beforeObjectEntries(JsonGenerator out) throws IOException {
            out.writeRaw(isTop(out) ? "\n  " : "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            out.writeRaw(isTop(out) ? ",\n  " : ", ");
        }

        @Override
        public void writeEndObject(JsonGenerator out, int entries) throws IOException {
            out.writeRaw(isTop(out) ? "\n}" : "}");
        }

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            out.writeRaw(isTable(out) ? "\n    " : "");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(isTable(out) ? ",\n    " : ", ");
        }

        @Override
        public void writeEndArray(JsonGenerator out, int values) throws IOException {
            out.writeRaw(isTable(out) ? "\n  ]" : "]");
        }
    }
}
