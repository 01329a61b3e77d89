package dev.namo.planners.field;

/** What is known of how two places are connected. */
public enum Link {
    /** The robot can walk from the one to the other. */
    WALK,
    /** Nothing is. */
    UNKNOWN,
    /** No plan leads from the one to the other. */
    CUT_OFF
}
