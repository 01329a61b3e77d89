package dev.namo.planners.rearrange.space;

import dev.namo.api.Pose;

/** The robot's component of free space. It holds until an object is moved or another one is asked for. */
public interface Reach {
    /** A number that is the same for the same component in the same configuration. */
    long id();

    /** Whether the robot can walk to a pose. */
    boolean contains(Pose pose);

    /** Whether the robot can walk to its goal, or has none. */
    boolean containsGoal();
}
