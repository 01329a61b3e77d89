package dev.namo.api;

/** Says that a planner does not serve problems of some kind, and which planner does. */
public final class UnsupportedProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The message gives the cause, and names a planner that can serve the problem if there is one. */
    public UnsupportedProblemException(String message) {
        super(message);
    }
}
