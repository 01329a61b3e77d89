package dev.namo.geometry.path;

import dev.namo.api.Pose;

/**
 * Where a robot can walk from its pose without moving anything: the accessible space of chapter 8.2.3. It holds until
 * something is moved.
 */
public interface Reach {
    /** A number that is the same for the same space in the same layout. */
    long id();

    /** Whether the robot can walk to a pose. */
    boolean contains(Pose pose);

    /** Whether the robot can walk to its goal, or has none. */
    boolean containsGoal();
}
