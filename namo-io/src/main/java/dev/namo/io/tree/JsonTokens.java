package dev.namo.io.tree;

import dev.namo.io.file.Place;
import dev.namo.io.file.Refusal;
import java.util.function.IntFunction;

/** Cuts JSON into punctuation, strings and bare words, and passes over white space and comments. */
final class JsonTokens {
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";
    private static final int HEX_DIGITS = 4;

    private final String text;
    private final IntFunction<Place> placeOfLine;
    private int position;
    private int line = 1;
    private int lineStart;

    JsonTokens(String text, IntFunction<Place> placeOfLine) {
        this.text = text;
        this.placeOfLine = placeOfLine;
    }

    int line() {
        return line;
    }

    /** Goes to the start of the next token, and tells whether there is one. */
    boolean hasNext() {
        while (position < text.length()) {
            char next = text.charAt(position);
            if (next == ' ' || next == '\t' || isLineBreak(next)) {
                take();
            } else if (next == '#' || text.startsWith("//", position)) {
                skipRestOfLine();
            } else if (text.startsWith("/*", position)) {
                skipBlockComment();
            } else {
                return true;
            }
        }
        return false;
    }

    /** The first character of the next token, of which there must be one. */
    char peek() {
        if (!hasNext()) {
            throw cutShort();
        }
        return text.charAt(position);
    }

    /** Takes a mark of punctuation if it comes next, and tells whether it did. */
    boolean accept(char mark) {
        if (peek() != mark) {
            return false;
        }
        take();
        return true;
    }

    /** Takes the string that comes next, and gives its value. */
    String string() {
        StringBuilder value = new StringBuilder();
        take();
        while (current() != '"') {
            if (current() < ' ') {
                throw fault("a quote is not closed, or a string holds a line break or a tab that is not escaped");
            }
            char next = take();
            value.append(next == '\\' ? escape() : next);
        }
        take();
        return value.toString();
    }

    /** The number or the bare word that comes next, which is left in place. It is empty at anything else. */
    String peekWord() {
        int end = position;
        while (end < text.length() && isOfWord(text.charAt(end))) {
            end++;
        }
        return text.substring(position, end);
    }

    /** Takes what {@link #peekWord} gave. */
    void skip(String word) {
        position += word.length();
    }

    /** The refusal of the next token. */
    Refusal expected(String what) {
        String word = peekWord();
        String found = word.isEmpty() ? String.valueOf(current()) : word;
        return fault("expected " + what + ", but found " + (found.equals("\"") ? "a quote" : Place.quote(found)));
    }

    private char escape() {
        int index = ESCAPES.indexOf(current());
        if (index >= 0) {
            take();
            return ESCAPED.charAt(index);
        }
        if (current() != 'u') {
            throw fault("\\" + current() + " is no escape; write a backslash as \\\\");
        }
        take();
        int code = 0;
        for (int i = 0; i < HEX_DIGITS; i++) {
            int digit = Character.digit(current(), 16);
            if (digit < 0) {
                throw expected("four hexadecimal digits after \\u");
            }
            code = 16 * code + digit;
            take();
        }
        return (char) code;
    }

    private void skipRestOfLine() {
        while (position < text.length() && !isLineBreak(current())) {
            take();
        }
    }

    private void skipBlockComment() {
        position += "/*".length();
        while (!text.startsWith("*/", position)) {
            take();
        }
        position += "*/".length();
    }

    private char current() {
        if (position == text.length()) {
            throw cutShort();
        }
        return text.charAt(position);
    }

    private char take() {
        char taken = current();
        position++;
        if (taken == '\n' || (taken == '\r' && !text.startsWith("\n", position))) {
            line++;
            lineStart = position;
        }
        return taken;
    }

    private Refusal fault(String what) {
        return placeOfLine.apply(line).refuse("not JSON at column " + (position - lineStart + 1) + ": " + what);
    }

    private Refusal cutShort() {
        return placeOfLine.apply(line).refuse("the file is cut short, or a bracket or a quote is not closed");
    }

    private static boolean isLineBreak(char character) {
        return character == '\n' || character == '\r';
    }

    private static boolean isOfWord(char character) {
        return Character.isLetterOrDigit(character) || "+-._".indexOf(character) >= 0;
    }
}
