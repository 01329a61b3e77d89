package dev.namo.api;

/**
 * Unwinds a search whose {@link Meter} has run out. A planner turns it into an {@link Outcome}. Other methods that take
 * a budget have no outcome to give, and let it reach their caller.
 */
public final class BudgetExhaustedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Which kind of limit was met. */
    private final Status status;

    BudgetExhaustedException(Status status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }

    /** {@link Status#TIMEOUT} or {@link Status#CANCELLED}. */
    public Status status() {
        return status;
    }

    /** Which limit was met, in words. */
    public String reason() {
        return String.valueOf(getMessage());
    }
}
