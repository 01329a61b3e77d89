package dev.namo.planners.search;

import java.util.Set;

/**
 * What is switched off in {@code auto}.
 *
 * @param stages the stages that never run
 * @param parts the parts that never run
 */
public record Switches(Set<Stage> stages, Set<Stage.Part> parts) {
    /** Nothing is off. */
    public static final Switches ALL_ON = new Switches(Set.of(), Set.of());

    /** Only one stage is off. */
    public static Switches without(Stage stage) {
        return new Switches(Set.of(stage), Set.of());
    }

    /** Only one part is off. */
    public static Switches without(Stage.Part part) {
        return new Switches(Set.of(), Set.of(part));
    }

    /** Whether a stage may run. */
    public boolean isOn(Stage stage) {
        return !stages.contains(stage);
    }

    /** Whether a part may run. */
    public boolean isOn(Stage.Part part) {
        return !parts.contains(part);
    }
}
