package dev.namo.control.execution;

import dev.namo.api.Step;
import java.util.List;

/** Steps to take, and the padding that they were planned with. */
record Route(List<Step> steps, Padding padding) {
    /** The steps that move something. */
    List<Step> manipulations() {
        return steps.stream().filter(step -> !step.isWalk()).toList();
    }
}
