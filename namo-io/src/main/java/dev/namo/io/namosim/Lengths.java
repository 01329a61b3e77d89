package dev.namo.io.namosim;

import dev.namo.io.file.Decimals;
import java.util.Comparator;
import java.util.Map;
import java.util.OptionalDouble;

/** Lengths in the drawing's units. */
final class Lengths {
    private static final Map<String, Double> UNITS =
            Map.of("px", 1.0, "in", 96.0, "cm", 96 / 2.54, "mm", 96 / 25.4, "pt", 96 / 72.0, "pc", 16.0);

    private Lengths() {}

    /** A percentage is of {@code whole}. */
    static OptionalDouble parse(String text, double whole) {
        return text.endsWith("%") ? inUnits(text, Map.of("%", whole / 100)) : inUnits(text, UNITS);
    }

    /** A number, times the size of the longest unit that ends it. */
    static OptionalDouble inUnits(String text, Map<String, Double> units) {
        String unit = units.keySet().stream()
                .filter(text::endsWith)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return Decimals.parse(text.substring(0, text.length() - unit.length())).stream()
                .map(number -> number * units.getOrDefault(unit, 1.0))
                .findFirst();
    }

    /** A property of an element, or 0 if it is not given. */
    static double of(Style style, String property, double whole) {
        return parse(style.find(property).orElse("0"), whole)
                .orElseThrow(() -> style.refuse(property, "must be a finite length"));
    }
}
