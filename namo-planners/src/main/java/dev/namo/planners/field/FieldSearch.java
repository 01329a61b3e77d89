package dev.namo.planners.field;

import dev.namo.geometry.search.Task;

/** A search for a field of costs. */
public interface FieldSearch {
    /** The task of searching. */
    Task<?> task();

    /** What it has found. It must not be advanced afterwards. */
    FieldAnswers soFar();
}
