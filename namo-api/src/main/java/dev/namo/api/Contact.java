package dev.namo.api;

/** The rule that ties a moved object to the robot. Under each, the object stays within the robot's reach. */
public enum Contact {
    /** The object's pose in the robot's frame is constant. */
    GRASP,
    /** As a grasp, and every nearest point of the contact moves into the object, inside the friction cone. */
    PUSH,
    /** The object's pose in the robot's frame may change. */
    DRAG
}
