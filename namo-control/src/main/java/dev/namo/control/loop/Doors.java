package dev.namo.control.loop;

import dev.namo.api.Door;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.control.belief.TrackedObject;
import dev.namo.control.internal.Outline;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the next door on the step under way, and keeps the robot out of it while it is closed. */
final class Doors {
    /** A door is announced this many seconds before the robot would have to brake for it. */
    private static final double NOTICE = 5;

    /** The robot and its load wait this many metres from a door. */
    private static final double GAP = 0.15;

    private final Robot robot;
    private final Map<Door, Outline> doors = new LinkedHashMap<>();
    private final Set<String> closed = new HashSet<>();
    private @Nullable Door ahead;

    Doors(Problem problem) {
        robot = problem.robot();
        problem.doors().forEach(door -> doors.put(door, Outline.of(door.shape())));
    }

    void setOpen(String id, boolean open) {
        if (doors.keySet().stream().noneMatch(door -> door.id().equals(id))) {
            throw new IllegalArgumentException("no door has the id \"" + id + "\"");
        }
        if (open) {
            closed.remove(id);
        } else {
            closed.add(id);
        }
    }

    /** The nearest door that the last {@link #look} found. */
    Optional<Door> ahead() {
        return Optional.ofNullable(ahead);
    }

    /** Looks along a step, if there is one, and says where to wait for the first door that is closed. */
    StopLine look(Pose pose, Optional<StepTracker> tracker, Optional<TrackedObject> load) {
        // A door stays announced until all of the robot is clear of it, so that nobody closes it on the robot's tail.
        boolean inDoorway = ahead != null
                && Objects.requireNonNull(doors.get(ahead)).gap(pose.position())
                        < robot.radius() + load.map(held -> 2 * held.radius()).orElse(0.0);
        ahead = inDoorway ? ahead : null;
        StopLine line = StopLine.NONE;
        double first = inDoorway ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        for (Door door : tracker.isPresent() ? doors.keySet() : Set.<Door>of()) {
            double stop = stopBefore(Objects.requireNonNull(doors.get(door)), tracker.orElseThrow(), load);
            if (stop < first) {
                first = stop;
                ahead = door;
            }
            // A robot that is in the doorway had better leave it.
            if (closed.contains(door.id()) && stop > Double.NEGATIVE_INFINITY) {
                line = line.or(new StopLine(stop, WaitReason.DOOR));
            }
        }
        return line;
    }

    /**
     * The last time before a door at which all is clear of it: infinite if it is not entered, negative if it is now.
     */
    private double stopBefore(Outline door, StepTracker tracker, Optional<TrackedObject> load) {
        Step step = tracker.step().sampled();
        List<Double> times = tracker.step().times();
        double until = tracker.clock() + robot.speed() / robot.acceleration() + NOTICE;
        int here = Math.max(0, Math.abs(Collections.binarySearch(times, tracker.clock()) + 1) - 1);
        double clear = tracker.clock();
        for (int i = here; i < times.size() && Math.max(clear, times.get(i) - 2 * NOTICE) <= until; i++) {
            Pose pose = step.robot().get(i);
            double gap = door.gap(pose.position());
            double spacing = i == 0 ? 0 : pose.distanceTo(step.robot().get(i - 1));
            double room = gap - robot.radius();
            if (load.isPresent() && !step.isWalk()) {
                double ofLoad = door.gap(step.moved().get(0).path().get(i).position());
                room = Math.min(room, ofLoad - load.get().outline().extent());
                gap = Math.min(gap, ofLoad);
            }
            if (gap <= spacing / 2) {
                return i == here ? Double.NEGATIVE_INFINITY : clear;
            }
            clear = room >= GAP ? times.get(i) : clear;
        }
        return Double.POSITIVE_INFINITY;
    }
}
