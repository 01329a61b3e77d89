package dev.namo.api;

import java.util.Locale;

/** How a call of a planner ended. */
public enum Status {
    /** There is a plan. */
    SOLVED,
    /** There can be no plan. This is a proof in exact geometry. */
    UNREACHABLE,
    /** The planner ran out of things to try, which proves nothing. */
    NOT_FOUND,
    /** The budget's time or expansions ran out. */
    TIMEOUT,
    /** The budget was cancelled, or the thread interrupted. */
    CANCELLED;

    /** The name in files and messages, such as {@code not-found}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
