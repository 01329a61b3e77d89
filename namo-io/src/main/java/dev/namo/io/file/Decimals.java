package dev.namo.io.file;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers in formats that hold them as text. */
public final class Decimals {
    /** Stricter than Java's own grammar, which would take "5f", "0x1p3" and "NaN". */
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private Decimals() {}

    /** Whether the text is a number, however large. */
    public static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }

    /** The value of the text, if it is a finite number. */
    public static OptionalDouble parse(String text) {
        double value = isDecimal(text.strip()) ? Double.parseDouble(text.strip()) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
