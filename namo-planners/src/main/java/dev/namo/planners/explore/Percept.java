package dev.namo.planners.explore;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that a {@link Navigator} is told after an instruction. */
public final class Percept {
    private final Pose robot;
    private final Result result;
    private final List<Sighting> sightings;
    private final List<Point> view;

    /** How an instruction went. */
    public enum Result {
        /** As it was asked. */
        DONE,
        /** The robot or the object that it moved met something, and both stopped short. */
        BLOCKED,
        /** The object cannot be moved at all. */
        STUCK,
        /** The object cannot be moved that way from there: it is out of reach, or the push would slip. */
        MISSED
    }

    private Percept(Pose robot, Result result, List<Sighting> sightings, List<Point> view) {
        this.robot = Objects.requireNonNull(robot, "robot");
        this.result = Objects.requireNonNull(result, "result");
        this.sightings = List.copyOf(sightings);
        this.view = List.copyOf(view);
    }

    /** A percept with no {@link #view}. */
    public static Percept of(Pose robot, Result result, List<Sighting> sightings) {
        return new Percept(robot, result, sightings, List.of());
    }

    /** This percept with another {@link #view}. */
    public Percept withView(List<Point> corners) {
        return new Percept(robot, result, sightings, corners);
    }

    /** Where the robot stands now. */
    public Pose robot() {
        return robot;
    }

    /** How the instruction went; {@link Result#DONE} before the first. */
    public Result result() {
        return result;
    }

    /** The outlines in view, whether or not they were seen before. */
    public List<Sighting> sightings() {
        return sightings;
    }

    /**
     * The corners, in order, of the floor in view: the ends of a laser's rays, and the robot's place if they do not go
     * all round. It may be empty, but then the navigator cannot choose where to look before a push.
     */
    public List<Point> view() {
        return view;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Percept percept
                && robot.equals(percept.robot)
                && result == percept.result
                && sightings.equals(percept.sightings)
                && view.equals(percept.view);
    }

    @Override
    public int hashCode() {
        return Objects.hash(robot, result, sightings, view);
    }

    @Override
    public String toString() {
        return result + " at " + robot + ", seeing " + sightings;
    }
}
