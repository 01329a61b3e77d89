package dev.namo.control.execution;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.control.belief.Belief;
import dev.namo.control.internal.SafetyMargin;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out manipulations, and learns from those that fail which objects are stuck. */
final class Mover {
    private static final int MOST_MISSED_GRASPS = 3;
    private static final int MOST_SNAGS = 6;
    /** An object that resists before it has gone this far, in metres, is stuck. */
    private static final double BUDGED = 0.05;

    private final ExecutorSettings settings;
    private final RobotDriver driver;
    private final Observer observer;
    private final Approach approach;
    private final Pilot pilot;
    private final Set<String> moved = new LinkedHashSet<>();

    Mover(ExecutorSettings settings, RobotDriver driver, Observer observer, Approach approach, Pilot pilot) {
        this.settings = settings;
        this.driver = driver;
        this.observer = observer;
        this.approach = approach;
        this.pilot = pilot;
    }

    /** The ids of the objects that have been moved. */
    Collection<String> moved() {
        return moved;
    }

    /** Whether the object that a step holds stands where the step expects it. */
    boolean isInPlace(Step step) {
        Step.Move held = step.moved().get(0);
        return observer.isPresent(held.id())
                && !observer.isDisplaced(observer.object(held.id()), held.path().get(0));
    }

    /** Walks to an object, takes it, moves it and lets go. Says what went wrong, if anything did. */
    @Nullable
    String manipulate(Step step, SafetyMargin padding) {
        String id = PlannedSteps.held(step);
        if (!approach.closeIn(() -> stance(step), Approach.NEAR, padding.clearance())) {
            return isInPlace(step)
                    ? "the way to " + name(id) + " has closed"
                    : name(id) + " is no longer where the plan has it";
        }
        try {
            if (!grasp(id)) {
                observer.resisted(id, MOST_MISSED_GRASPS);
                observer.look();
                return name(id) + " could not be grasped";
            }
            return carry(step, padding);
        } finally {
            driver.release();
        }
    }

    private Optional<Pose> stance(Step step) {
        Pose hold = step.moved().get(0).path().get(0).toLocal(step.start());
        return isInPlace(step)
                ? Optional.of(observer.object(PlannedSteps.held(step)).pose().toWorld(hold))
                : Optional.empty();
    }

    private boolean grasp(String id) {
        return driver.hands()
                        .map(hands ->
                                GuardedGrasp.find(hands, observer.robot(), observer.object(id), settings.handHeight()))
                        .orElse(true)
                && driver.grasp(id);
    }

    private @Nullable String carry(Step step, SafetyMargin padding) {
        String id = PlannedSteps.held(step);
        Obstacle before = observer.object(id);
        Pilot.Result result = pilot.take(
                step, padding, () -> step.moved().stream().map(Step.Move::id).allMatch(observer::isPresent));
        if (!observer.isPresent(id)) {
            return name(id) + " is gone";
        }
        if (result == Pilot.Result.DONE
                || Belief.distance(before, observer.object(id).pose()) > BUDGED) {
            step.moved().forEach(move -> moved.add(move.id()));
            observer.moved(id);
        } else if (result == Pilot.Result.RESISTED) {
            // An object that stands against something may only have caught on it.
            observer.resisted(id, padding.isTight(id) ? MOST_SNAGS : 1);
            return name(id) + " will not move";
        }
        return result == Pilot.Result.DONE ? null : "the path of " + name(id) + " is blocked";
    }

    private static String name(String id) {
        return "\"" + id + "\"";
    }
}
