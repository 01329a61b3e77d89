package dev.namo.api;

/**
 * How far a moved object may intrude on free space that the robot has not got to yet (chapter 8.2.5.1). An object that
 * is left there may block a later keyhole.
 */
public enum Intrusion {
    /** As far as the least work takes it. */
    ANY,
    /** Not at all: the chapter's occupancy bounds. A robot that can only push will then seldom get through. */
    BOUNDED,
    /** As little as can be, and only then with the least work: the chapter's minimal intrusion. */
    MINIMAL
}
