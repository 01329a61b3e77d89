package dev.namo.geometry.traffic;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import java.util.ArrayList;
import java.util.List;

/** Cuts steps into parts and joins those again, with the paths of their objects. */
public final class StepParts {
    private StepParts() {}

    /** The poses of a step from one index up to another. */
    public static Step part(Step step, int from, int until) {
        return new Step(
                step.robot().subList(from, until),
                step.moved().stream()
                        .map(move -> new Step.Move(move.id(), move.path().subList(from, until)))
                        .toList());
    }

    /** All the poses of some steps that move the same objects. */
    public static Step joined(List<Step> parts) {
        List<Step.Move> moved = new ArrayList<>();
        for (Step.Move move : parts.get(0).moved()) {
            List<Pose> path = new ArrayList<>();
            parts.forEach(part -> path.addAll(part.moved().get(moved.size()).path()));
            moved.add(new Step.Move(move.id(), path));
        }
        return new Step(parts.stream().flatMap(part -> part.robot().stream()).toList(), moved);
    }
}
