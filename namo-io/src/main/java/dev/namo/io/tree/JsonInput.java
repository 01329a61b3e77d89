package dev.namo.io.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.namo.io.file.Place;
import dev.namo.io.tree.DataNode.Kind;
import java.io.IOException;
import java.nio.file.Path;

/** Parses JSON as people type it. */
public final class JsonInput {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            // NaN is let through here, to be refused as a value like any other bad one.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private JsonInput() {}

    public static DataNode parse(String text, Path file) {
        TreeBuilder tree = new TreeBuilder(file);
        int line = 1;
        try (JsonParser parser = JSON.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                line = parser.currentTokenLocation().getLineNr();
                switch (token) {
                    case START_OBJECT -> tree.begin(Kind.OBJECT, line);
                    case START_ARRAY -> tree.begin(Kind.ARRAY, line);
                    case END_OBJECT, END_ARRAY -> tree.end();
                    case FIELD_NAME -> tree.key(parser.currentName());
                    case VALUE_STRING -> tree.add(Kind.STRING, parser.getText(), line);
                    case VALUE_NULL -> tree.add(Kind.NULL, "", line);
                    default -> tree.add(Kind.LITERAL, parser.getText(), line);
                }
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw tree.place(at == null ? line : at.getLineNr())
                    .refuse(explain(e.getOriginalMessage(), at == null ? "" : " at column " + at.getColumnNr()));
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
        return tree.root();
    }

    /** Jackson's message, less the parts that speak of Jackson. */
    private static String explain(String message, String column) {
        return message.startsWith("Unexpected end-of-input")
                ? "the file is cut short, or a bracket or a quote is not closed"
                : "not JSON" + column + ": " + message.replaceAll("(?s)( \\(for |, from `|: enable `).*", "");
    }
}
