package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Finds what has come into the way of a step since it was planned. */
final class Obstructions {
    /** The gap that the robot must have from whatever has changed, in metres. */
    private static final double GAP = 0.01;

    private final Collider collider;
    private final Step step;
    private final boolean newWalls;

    /** What is in the way, and the time of the step until which it is not. */
    record Obstruction(double time, Optional<String> object, String name) {}

    private Obstructions(Problem now, World planned, Step step, List<String> touched) {
        this.step = step;
        newWalls = !now.world().fixed().equals(planned.fixed());
        Robot bare = now.robot().withClearance(0).withLoadClearance(0);
        collider = new Collider(
                now.toBuilder().robot(bare).build(), Budget.unlimited().start());
        for (Obstacle object : now.world().movables()) {
            if (touched.contains(object.id())
                    || step.moved().stream().anyMatch(move -> move.id().equals(object.id()))
                    || planned.find(object.id())
                            .filter(then -> StateEstimate.distance(then, object.pose()) <= GAP)
                            .isPresent()) {
                collider.layout().lift(collider.layout().indexOf(object.id()));
            }
        }
    }

    /** What blocks a step that has no clock. */
    static Optional<Obstruction> of(Problem now, World planned, Step step) {
        return new Obstructions(now, planned, step, List.of())
                .first(Collections.nCopies(step.robot().size(), 0.0), 0, 0);
    }

    /** What blocks the rest of a step under way, but for some objects that it is meant to touch. */
    static Optional<Obstruction> ahead(Problem now, StepTracker tracker, List<String> touched) {
        TimedStep step = tracker.step();
        return new Obstructions(now, tracker.planned(), step.sampled(), touched)
                .first(step.times(), tracker.clock(), tracker.end());
    }

    private Optional<Obstruction> first(List<Double> times, double from, double until) {
        for (int i = 1; i < times.size() && times.get(i) <= until; i++) {
            int owner = times.get(i - 1) < from ? Collider.NOTHING : hit(i);
            if (counts(owner)) {
                Optional<String> object = owner >= 0
                        ? Optional.of(collider.layout().obstacle(owner).id())
                        : Optional.empty();
                return Optional.of(new Obstruction(times.get(i - 1), object, collider.name(owner)));
            }
        }
        return Optional.empty();
    }

    private boolean counts(int owner) {
        return owner >= 0 || (newWalls && owner != Collider.NOTHING);
    }

    private int hit(int i) {
        Pose from = step.robot().get(i - 1);
        Pose to = step.robot().get(i);
        int owner = collider.robotHit(from, to, GAP, null);
        for (Step.Move move : step.moved()) {
            int index = collider.layout().indexOf(move.id());
            if (!counts(owner) && index >= 0) {
                owner = collider.objectHit(
                        index,
                        Track.carried(
                                from, to, move.path().get(i - 1), move.path().get(i)),
                        null);
            }
        }
        return owner;
    }
}
