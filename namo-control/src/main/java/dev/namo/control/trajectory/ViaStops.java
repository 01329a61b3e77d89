package dev.namo.control.trajectory;

import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.collision.ViaProgress;
import java.util.ArrayList;
import java.util.List;

/** Makes the robot stop at the places of {@link Problem#via}, where it cannot be timed to pass them in motion. */
final class ViaStops {
    private ViaStops() {}

    /** How many of the places a plan does not pass. */
    static int missed(Problem problem, Plan plan) {
        ViaProgress progress = new ViaProgress(problem.via(), problem.tolerance(), plan.start());
        plan.steps().forEach(step -> step.robot().forEach(progress::moveTo));
        return progress.left().size();
    }

    /** The plan with a step ending at each pose by which a place has been passed. */
    static Plan addedTo(Problem problem, Plan plan) {
        ViaProgress progress = new ViaProgress(problem.via(), problem.tolerance(), plan.start());
        List<Step> steps = new ArrayList<>();
        for (Step step : plan.steps()) {
            int first = 0;
            int last = step.robot().size() - 1;
            for (int i = 1; i < last; i++) {
                int left = progress.left().size();
                progress.moveTo(step.robot().get(i));
                if (progress.left().size() < left) {
                    steps.add(part(step, first, i));
                    first = i;
                }
            }
            progress.moveTo(step.end());
            steps.add(part(step, first, last));
        }
        return Plan.of(plan.initialWorld(), plan.start(), steps);
    }

    private static Step part(Step step, int first, int last) {
        List<Step.Move> moved = step.moved().stream()
                .map(move -> new Step.Move(move.id(), move.path().subList(first, last + 1)))
                .toList();
        return new Step(step.robot().subList(first, last + 1), moved);
    }
}
