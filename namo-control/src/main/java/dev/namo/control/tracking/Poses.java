package dev.namo.control.tracking;

import dev.namo.api.Pose;

/**
 * The poses of the robot and of its load at one time.
 *
 * @param object the pose of the object that the robot holds, which means nothing if it holds none
 */
public record Poses(Pose robot, Pose object) {}
