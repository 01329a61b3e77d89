package dev.namo.io.tree;

import dev.namo.io.file.Decimals;
import dev.namo.io.tree.DataNode.Kind;
import java.nio.file.Path;
import java.util.Set;

/**
 * Parses JSON as people type it: with comments, trailing commas, and numbers such as {@code +1} and {@code .5}. It is
 * our own because scenes are also read on the web, and TeaVM cannot compile Jackson.
 */
public final class JsonInput {
    /** Numbers that are not finite are let through here, to be refused as values like any other bad ones. */
    private static final Set<String> WORDS =
            Set.of("true", "false", "NaN", "Infinity", "+Infinity", "-Infinity", "+INF", "-INF");

    private static final int LONGEST_NUMBER = 1000;

    private final TreeBuilder tree;
    private final JsonTokens tokens;

    private JsonInput(String text, Path file) {
        tree = new TreeBuilder(file);
        tokens = new JsonTokens(text, tree::place);
    }

    public static DataNode parse(String text, Path file) {
        JsonInput input = new JsonInput(text, file);
        // The tree refuses a second value, and limits how deep this recurses.
        while (input.tokens.hasNext()) {
            input.value();
        }
        return input.tree.root();
    }

    private void value() {
        char first = tokens.peek();
        int line = tokens.line();
        if (tokens.accept('{')) {
            tree.begin(Kind.OBJECT, line);
            entries(this::field, '}');
        } else if (tokens.accept('[')) {
            tree.begin(Kind.ARRAY, line);
            entries(this::value, ']');
        } else if (first == '"') {
            tree.add(Kind.STRING, tokens.string(), line);
        } else {
            literal(line);
        }
    }

    private void entries(Runnable entry, char closing) {
        while (!tokens.accept(closing)) {
            entry.run();
            if (!tokens.accept(',') && tokens.peek() != closing) {
                throw tokens.expected("a comma or " + closing);
            }
        }
        tree.end();
    }

    private void field() {
        if (tokens.peek() != '"') {
            throw tokens.expected("a key in double quotes");
        }
        tree.key(tokens.string());
        if (!tokens.accept(':')) {
            throw tokens.expected("a colon");
        }
        value();
    }

    private void literal(int line) {
        String word = tokens.peekWord();
        if (word.equals("null")) {
            tree.add(Kind.NULL, "", line);
        } else if (WORDS.contains(word) || (word.length() <= LONGEST_NUMBER && Decimals.isDecimal(word))) {
            tree.add(Kind.LITERAL, word, line);
        } else {
            throw tokens.expected("a value");
        }
        tokens.skip(word);
    }
}
