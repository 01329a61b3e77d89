package dev.namo.control.routing;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.belief.Belief;
import dev.namo.control.tracking.StepTracker;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.StepSweep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds what has come into the way of a step since it was planned. Only what has changed is tested, because a step may
 * have been planned to pass the rest with no gap.
 */
public final class Obstructions {
    /** An object that has changed by more than this many metres is tested, and the robot must keep as many from it. */
    private static final double GAP = 0.01;

    /** An object that has changed by more than this many metres counts as new. */
    private static final double AS_NEW = 0.15;

    /** The share of its clearance that the robot must keep from a new object. */
    private static final double SHARE_OF_CLEARANCE = 0.8;

    private static final World NO_WALLS =
            World.builder().bounds(-1e7, -1e7, 1e7, 1e7).build();

    private final Problem now;
    private final Step step;
    private final List<Double> times;

    /** The span of the step's clock that is tested. */
    private final double from;

    private final double until;

    private Obstructions(Problem now, Step step, List<Double> times, double from, double until) {
        this.now = now;
        this.step = step;
        this.times = times;
        this.from = from;
        this.until = until;
    }

    /** What blocks a step that has not been timed, and was planned in some world. */
    static Optional<Obstruction> of(Problem now, World planned, Step step) {
        List<Double> noTimes = Collections.nCopies(step.robot().size(), 0.0);
        return new Obstructions(now, step, noTimes, 0, 0).since(planned, List.of());
    }

    /** What blocks the rest of a step under way, apart from some objects that it is meant to touch. */
    public static Optional<Obstruction> ahead(Problem now, StepTracker tracker, List<String> touched) {
        TimedStep step = tracker.step();
        return new Obstructions(now, step.sampled(), step.times(), tracker.clock(), tracker.end())
                .since(tracker.planned(), touched);
    }

    private Optional<Obstruction> since(World planned, List<String> touched) {
        List<Obstacle> shifted = new ArrayList<>();
        List<Obstacle> arrived = new ArrayList<>();
        for (Obstacle object : now.world().movables()) {
            if (isLoad(object) || touched.contains(object.id())) {
                continue;
            }
            double change = planned.find(object.id())
                    .map(before -> Belief.difference(before, object))
                    .orElse(Double.POSITIVE_INFINITY);
            if (change > AS_NEW) {
                arrived.add(object);
            } else if (change > GAP) {
                shifted.add(object);
            }
        }
        List<Obstruction> found = new ArrayList<>();
        if (!now.world().fixed().equals(planned.fixed())) {
            firstAmong(now.world(), shifted, GAP).ifPresent(found::add);
        } else if (!shifted.isEmpty()) {
            firstAmong(NO_WALLS, shifted, GAP).ifPresent(found::add);
        }
        if (!arrived.isEmpty()) {
            double gap = Math.max(GAP, SHARE_OF_CLEARANCE * now.robot().clearance());
            firstAmong(NO_WALLS, arrived, gap).ifPresent(found::add);
        }
        return found.stream().min(Comparator.comparingDouble(Obstruction::time));
    }

    private boolean isLoad(Obstacle object) {
        return step.moved().stream().anyMatch(move -> move.id().equals(object.id()));
    }

    private Optional<Obstruction> firstAmong(World walls, List<Obstacle> objects, double gap) {
        Collider collider = colliderFor(walls, objects);
        for (int i = 1; i < times.size(); i++) {
            if (times.get(i - 1) > until) {
                break;
            }
            if (times.get(i) < from) {
                continue;
            }
            StepSweep.Hit hit = StepSweep.hit(collider, step, i, gap, 0);
            if (hit != null) {
                int owner = hit.owner();
                Optional<String> object = owner >= 0
                        ? Optional.of(collider.layout().obstacle(owner).id())
                        : Optional.empty();
                return Optional.of(new Obstruction(times.get(i - 1), object, collider.name(owner)));
            }
        }
        return Optional.empty();
    }

    /** A collider with some walls and objects, no clearances, and the step's loads lifted. */
    private Collider colliderFor(World walls, List<Obstacle> objects) {
        List<Obstacle> loads =
                now.world().movables().stream().filter(this::isLoad).toList();
        World world = walls.withMovables(
                Stream.concat(objects.stream(), loads.stream()).toList());
        Problem bare = Problem.in(world)
                .robot(now.robot().withClearance(0).withLoadClearance(0))
                .actions(now.actions())
                .overlap(now.overlap())
                .from(now.start())
                .to(now.start());
        Collider collider = new Collider(bare, Budget.unlimited().start());
        for (Obstacle load : loads) {
            collider.layout().lift(collider.layout().indexOf(load.id()));
        }
        return collider;
    }
}
