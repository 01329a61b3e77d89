package dev.namo.control.loop;

import java.util.Locale;
import java.util.Optional;

/**
 * Something that made a {@link Controller} change its plan, or give up.
 *
 * @param time when, on the caller's clock
 * @param kind what
 * @param object the movable that it was about, if any
 * @param message the same in words
 */
public record Incident(double time, Kind kind, Optional<String> object, String message) {
    /** What can go wrong. */
    public enum Kind {
        /** The way of the robot or its load is no longer free. */
        BLOCKED,
        /** The next object is no longer where or what the plan has it. */
        DISPLACED,
        /** The robot got to an object too far off its line, and backs off to try again. */
        MISALIGNED,
        /** An object left its path by more than steering could mend. */
        STRAYED,
        /** An object did not move. After the second time it is taken for stuck. */
        RESISTED,
        /** The base is not where its commands should have taken it. */
        OFF_COURSE,
        /** The plan ended short of the goal or a target. */
        SHORT,
        /** There has been no progress for too long, or what the trip needs is gone. It is over. */
        GAVE_UP
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.1f s: %s", time, message);
    }
}
