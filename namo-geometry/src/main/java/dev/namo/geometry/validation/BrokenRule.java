package dev.namo.geometry.validation;

import java.util.Locale;

/** Ends a check at the first rule that is broken. */
final class BrokenRule extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Rule rule;

    BrokenRule(Rule rule, String format, Object... values) {
        super(String.format(Locale.ROOT, format, values), null, false, false);
        this.rule = rule;
    }

    Fault at(int step) {
        return new Fault(rule, step, String.valueOf(getMessage()));
    }
}
