package dev.namo.examples.physics;

import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes down, tick by tick, what a base really does and what it was meant to. */
final class Recording {
    private final Problem problem;
    private final PhysicalBase base;
    private final List<Step> driven = new ArrayList<>();
    private final List<Step> planned = new ArrayList<>();
    private final List<Pose> misses = new ArrayList<>();
    private final List<Pose> robot = new ArrayList<>();
    private final List<Pose> object = new ArrayList<>();
    private Optional<String> held = Optional.empty();

    Recording(Problem problem, PhysicalBase base) {
        this.problem = problem;
        this.base = base;
        robot.add(problem.start());
    }

    void add(Optional<String> hold, Optional<Step> step) {
        if (!hold.equals(held)) {
            endStep();
            held = hold;
            held.ifPresent(id -> object.add(pose(id)));
        }
        robot.add(base.pose());
        held.ifPresent(id -> object.add(pose(id)));
        step.filter(next ->
                        planned.isEmpty() || !planned.get(planned.size() - 1).equals(next))
                .ifPresent(planned::add);
    }

    private Pose pose(String id) {
        return base.movables().stream()
                .filter(piece -> piece.id().equals(id))
                .findFirst()
                .orElseThrow()
                .pose();
    }

    private void endStep() {
        driven.add(held.map(id -> Step.manipulation(robot, id, object)).orElseGet(() -> Step.walk(robot)));
        if (held.filter(id -> !problem.world().movable(id).isStuck()).isPresent()) {
            planned.stream()
                    .filter(step -> !step.isWalk())
                    .reduce((first, second) -> second)
                    .ifPresent(step -> misses.add(step.moved().get(0).end().toLocal(object.get(object.size() - 1))));
        }
        robot.subList(0, robot.size() - 1).clear();
        object.clear();
    }

    /** Ends the recording. */
    Plan driven() {
        endStep();
        return Plan.of(problem.world(), problem.start(), driven);
    }

    List<Step> planned() {
        return List.copyOf(planned);
    }

    List<Pose> misses() {
        return List.copyOf(misses);
    }
}
