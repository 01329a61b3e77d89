package dev.namo.control.execution;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.control.internal.Require;
import java.util.List;
import java.util.Objects;

/**
 * One frame of a tracker.
 *
 * @param time when it was taken, by {@link RobotDriver#now}
 * @param movables those in view. Of one that is already known by its id, only the pose is read; one that is out of view
 *     is taken to stand where it last did
 */
public record Observation(double time, Pose robot, List<Obstacle> movables) {
    /** Refuses a time that is not finite. */
    public Observation {
        Require.finite("time", time);
        Objects.requireNonNull(robot, "robot");
        movables = List.copyOf(movables);
    }
}
