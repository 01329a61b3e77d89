package dev.namo.geometry.validation;

/**
 * A rule that a plan breaks. The public validators hand it on as a {@code Violation}.
 *
 * @param step the index of the step that breaks it, or the number of steps for {@link Rule#ARRIVAL}
 * @param message what happens, to whom and where
 */
public record Fault(Rule rule, int step, String message) {
    /** This fault as that of one robot of a team. */
    Fault by(String robot) {
        return new Fault(rule, step, '"' + robot + "\": " + message);
    }

    @Override
    public String toString() {
        return rule == Rule.ARRIVAL ? message : "step " + step + ": " + message;
    }
}
