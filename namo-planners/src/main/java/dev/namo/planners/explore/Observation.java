package dev.namo.planners.explore;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import java.util.List;
import java.util.Objects;

/**
 * All that a {@link Navigator} is told after an action.
 *
 * @param robot where the robot stands now
 * @param result how the action went; {@link Result#DONE} before the first
 * @param sightings the outlines in view, whether or not they were seen before
 * @param view the corners, in order, of the floor in view: the ends of a laser's rays, and the robot's place if they do
 *     not go all round. It may be empty, but then the navigator cannot choose where to look before a push
 */
public record Observation(Pose robot, Result result, List<Sighting> sightings, List<Point> view) {
    /** How an action went. */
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

    /** Copies the lists. */
    public Observation {
        Objects.requireNonNull(robot, "robot");
        Objects.requireNonNull(result, "result");
        sightings = List.copyOf(sightings);
        view = List.copyOf(view);
    }
}
