package dev.namo.control.loop;

/** What a {@link Controller} is doing. */
public enum Phase {
    /** It stands, or comes to a stop, until it has a plan. */
    PLANNING,
    /** It drives with nothing in hand, and may be planning what comes next. */
    DRIVING,
    /** It stands while the hands close or open. */
    HANDLING,
    /** It moves an object. */
    MOVING,
    /** It has stopped for now, and goes on by itself. {@link Controller#waitReason} says why. */
    WAITING,
    /** It has met the goal and the targets, as far as it can see. */
    ARRIVED,
    /** It has given up. The last {@link Incident} says why. */
    FAILED
}
