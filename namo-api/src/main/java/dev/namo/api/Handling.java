package dev.namo.api;

/** The ways in which an obstacle may be moved. Moving it sideways or turning it is neither pushing nor pulling. */
public enum Handling {
    /** In any direction. */
    PUSH_OR_PULL,
    /** Never so that the point held moves out of the object, toward the robot. */
    PUSH_ONLY,
    /** Never so that the point held moves into the object, away from the robot. */
    PULL_ONLY
}
