package dev.namo.geometry;

import java.util.Locale;

/** Ends a replay at the first rule that is broken. */
final class BrokenRule extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Violation.Rule rule;

    BrokenRule(Violation.Rule rule, String format, Object... values) {
        super(String.format(Locale.ROOT, format, values), null, false, false);
        this.rule = rule;
    }

    Violation at(int step) {
        return new Violation(rule, step, String.valueOf(getMessage()));
    }
}
