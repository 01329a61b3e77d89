package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.belief.Belief;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Finds what has come into the way of a step since it was planned. */
final class Obstructions {
    /** The gap that the robot must have from whatever has changed, in metres. */
    private static final double GAP = 0.01;

    /** What has changed by more than these metres is as good as new, and asks this share of the robot's clearance. */
    private static final double AS_NEW = 0.15;

    private static final double SHARE_OF_CLEARANCE = 0.8;
    private static final World NO_WALLS =
            World.builder().bounds(-1e7, -1e7, 1e7, 1e7).build();

    private final Collider collider;
    private final Step step;
    private final double gap;

    /** What is in the way, and the time of the step until which it is not. */
    record Obstruction(double time, Optional<String> object, String name) {}

    private Obstructions(Problem now, World world, Step step, double gap) {
        this.step = step;
        this.gap = gap;
        Problem bare = Problem.in(world)
                .robot(now.robot().withClearance(0).withLoadClearance(0))
                .actions(now.actions())
                .overlap(now.overlap())
                .from(now.start())
                .to(now.start());
        collider = new Collider(bare, Budget.unlimited().start());
        for (Step.Move move : step.moved()) {
            if (collider.layout().indexOf(move.id()) >= 0) {
                collider.layout().lift(collider.layout().indexOf(move.id()));
            }
        }
    }

    /** What blocks a step that has no clock. */
    static Optional<Obstruction> of(Problem now, World planned, Step step) {
        return first(
                now,
                planned,
                step,
                List.of(),
                check -> check.first(Collections.nCopies(step.robot().size(), 0.0), 0, 0));
    }

    /** What blocks the rest of a step under way, but for some objects that it is meant to touch. */
    static Optional<Obstruction> ahead(Problem now, StepTracker tracker, List<String> touched) {
        TimedStep step = tracker.step();
        return first(
                now,
                tracker.planned(),
                step.sampled(),
                touched,
                check -> check.first(step.times(), tracker.clock(), tracker.end()));
    }

    private static Optional<Obstruction> first(
            Problem now,
            World planned,
            Step step,
            List<String> touched,
            Function<Obstructions, Optional<Obstruction>> search) {
        Map<String, Obstacle> then = new HashMap<>();
        planned.movables().forEach(object -> then.put(object.id(), object));
        List<Obstacle> shifted = new ArrayList<>();
        List<Obstacle> arrived = new ArrayList<>();
        int loads = 0;
        for (Obstacle object : now.world().movables()) {
            Obstacle before = then.get(object.id());
            double change = before == null ? Double.POSITIVE_INFINITY : Belief.difference(before, object);
            if (step.moved().stream().anyMatch(move -> move.id().equals(object.id()))) {
                shifted.add(object);
                arrived.add(object);
                loads++;
            } else if (change > GAP && !touched.contains(object.id())) {
                (change > AS_NEW ? arrived : shifted).add(object);
            }
        }
        boolean newWalls = !now.world().fixed().equals(planned.fixed());
        List<Obstructions> checks = new ArrayList<>();
        if (newWalls || shifted.size() > loads) {
            checks.add(new Obstructions(now, (newWalls ? now.world() : NO_WALLS).withMovables(shifted), step, GAP));
        }
        if (arrived.size() > loads) {
            double wider = Math.max(GAP, SHARE_OF_CLEARANCE * now.robot().clearance());
            checks.add(new Obstructions(now, NO_WALLS.withMovables(arrived), step, wider));
        }
        return checks.stream()
                .flatMap(check -> search.apply(check).stream())
                .min(Comparator.comparingDouble(Obstruction::time));
    }

    private Optional<Obstruction> first(List<Double> times, double from, double until) {
        for (int i = 1; i < times.size() && times.get(i - 1) <= until; i++) {
            int owner = times.get(i) < from ? Collider.NOTHING : hit(i);
            if (owner != Collider.NOTHING) {
                Optional<String> object = owner >= 0
                        ? Optional.of(collider.layout().obstacle(owner).id())
                        : Optional.empty();
                return Optional.of(new Obstruction(times.get(i - 1), object, collider.name(owner)));
            }
        }
        return Optional.empty();
    }

    private int hit(int i) {
        Pose from = step.robot().get(i - 1);
        Pose to = step.robot().get(i);
        int owner = collider.robotHit(from, to, gap, null);
        for (Step.Move move : step.moved()) {
            int index = collider.layout().indexOf(move.id());
            if (owner == Collider.NOTHING && index >= 0) {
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
