package dev.namo.control.safety;

import dev.namo.api.Door;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.control.belief.TrackedObject;
import dev.namo.control.internal.Outline;
import dev.namo.control.tracking.StepTracker;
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
public final class Doors {
    /** A door is announced this many seconds before the robot would have to brake for it. */
    private static final double NOTICE = 5;

    /** The robot and its load wait this many metres from a door. */
    private static final double GAP = 0.15;

    private final Robot robot;
    private final Map<Door, Outline> doors = new LinkedHashMap<>();
    private final Set<String> closed = new HashSet<>();
    private @Nullable Door ahead;

    public Doors(Problem problem) {
        robot = problem.robot();
        problem.doors().forEach(door -> doors.put(door, Outline.of(door.shape())));
    }

    public void setOpen(String id, boolean open) {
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
    public Optional<Door> ahead() {
        return Optional.ofNullable(ahead);
    }

    /**
     * Looks along the step under way, if there is one. Gives the time of that step at which to wait for the first door
     * that is closed, or infinity.
     */
    public double look(Pose pose, Optional<StepTracker> tracker, Optional<TrackedObject> load) {
        // A door stays announced until all of the robot is clear of it, so that nobody closes it on the robot's tail.
        boolean keepsAnnouncing = isInAnnouncedDoor(pose, load);
        if (!keepsAnnouncing) {
            ahead = null;
        }
        if (tracker.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double nearest = Double.POSITIVE_INFINITY;
        double nearestClosed = Double.POSITIVE_INFINITY;
        for (Map.Entry<Door, Outline> door : doors.entrySet()) {
            double stop = stopBefore(door.getValue(), tracker.get(), load);
            if (!keepsAnnouncing && stop < nearest) {
                nearest = stop;
                ahead = door.getKey();
            }
            // A robot that is in the doorway already had better leave it.
            boolean isInDoorway = stop == Double.NEGATIVE_INFINITY;
            if (closed.contains(door.getKey().id()) && !isInDoorway) {
                nearestClosed = Math.min(nearestClosed, stop);
            }
        }
        return nearestClosed;
    }

    private boolean isInAnnouncedDoor(Pose pose, Optional<TrackedObject> load) {
        if (ahead == null) {
            return false;
        }
        double extent = robot.radius() + load.map(held -> 2 * held.radius()).orElse(0.0);
        return Objects.requireNonNull(doors.get(ahead)).gap(pose.position()) < extent;
    }

    /**
     * The last time of the step at which the robot and its load are clear of a door that they then enter. It is
     * infinite if they do not enter it soon, and negative infinity if they are in it now.
     */
    private double stopBefore(Outline door, StepTracker tracker, Optional<TrackedObject> load) {
        Step step = tracker.step().sampled();
        List<Double> times = tracker.step().times();
        double horizon = tracker.clock() + robot.speed() / robot.acceleration() + NOTICE;
        int here = Math.max(0, Math.abs(Collections.binarySearch(times, tracker.clock()) + 1) - 1);
        double lastClear = tracker.clock();
        for (int i = here; i < times.size(); i++) {
            // A path may run beside a door for a while before it enters, so this looks beyond the horizon.
            if (lastClear > horizon || times.get(i) > horizon + 2 * NOTICE) {
                break;
            }
            Pose pose = step.robot().get(i);
            double fromCentre = door.gap(pose.position());
            double fromOutline = fromCentre - robot.radius();
            if (load.isPresent() && !step.isWalk()) {
                double fromLoad = door.gap(step.moved().get(0).path().get(i).position());
                fromCentre = Math.min(fromCentre, fromLoad);
                fromOutline =
                        Math.min(fromOutline, fromLoad - load.get().outline().extent());
            }
            double spacing = i == 0 ? 0 : pose.distanceTo(step.robot().get(i - 1));
            if (fromCentre <= spacing / 2) {
                return i == here ? Double.NEGATIVE_INFINITY : lastClear;
            }
            if (fromOutline >= GAP) {
                lastClear = times.get(i);
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
