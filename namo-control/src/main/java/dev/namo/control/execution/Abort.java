package dev.namo.control.execution;

/** Ends a run that cannot go on. {@link Run} catches it, and reports its message. */
final class Abort extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abort(String reason) {
        super(reason, null, false, false);
    }
}
