package dev.namo.control.execution;

import dev.namo.api.Step;
import dev.namo.control.internal.SafetyMargin;
import java.util.List;

/** Steps to take, and the padding that they were planned with. */
record PlannedSteps(List<Step> steps, SafetyMargin padding) {
    /** The steps that move something. */
    List<Step> manipulations() {
        return steps.stream().filter(step -> !step.isWalk()).toList();
    }

    /** The object that each of the manipulations holds. */
    List<String> order() {
        return manipulations().stream().map(PlannedSteps::held).toList();
    }

    static String held(Step manipulation) {
        return manipulation.moved().get(0).id();
    }
}
