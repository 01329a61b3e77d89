package dev.namo.planners.tasks;

import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.planners.search.Delegation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The start of a plan, and how it leaves things.
 *
 * @param stage the stage of {@code auto} that found its last part
 */
record PlanPrefix(List<Step> steps, World world, Pose robot, Optional<String> stage) {
    static PlanPrefix startOf(Problem problem) {
        return new PlanPrefix(List.of(), problem.world(), problem.start(), Optional.empty());
    }

    /** A problem as it is after these steps. */
    Problem.Builder from(Problem problem) {
        return Delegation.later(problem, world).from(robot);
    }

    /** This prefix followed by another plan. Two walks become one, since a timed plan comes to rest between steps. */
    PlanPrefix then(Outcome solved) {
        Plan plan = solved.orElseThrow();
        List<Step> all = new ArrayList<>(steps);
        for (Step step : plan.steps()) {
            if (step.isWalk() && !all.isEmpty() && all.get(all.size() - 1).isWalk()) {
                List<Pose> poses = new ArrayList<>(all.remove(all.size() - 1).robot());
                poses.addAll(step.robot().subList(1, step.robot().size()));
                all.add(Step.walk(poses));
            } else {
                all.add(step);
            }
        }
        return new PlanPrefix(
                all, plan.finalWorld(), plan.end(), solved.stats().stage().or(() -> stage));
    }

    /** The objects that it has moved. */
    List<Obstacle> moved() {
        return steps.stream()
                .flatMap(step -> step.moved().stream())
                .map(Step.Move::id)
                .collect(Collectors.toCollection(LinkedHashSet::new))
                .stream()
                .map(world::movable)
                .toList();
    }
}
