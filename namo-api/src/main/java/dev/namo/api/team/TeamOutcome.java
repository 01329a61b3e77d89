package dev.namo.api.team;

import dev.namo.api.Stats;
import dev.namo.api.Status;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The answer for a team: a plan, or the reason for none. Its status means what it does for one robot. */
public final class TeamOutcome {
    private final Status status;
    private final String reason;
    private final @Nullable TeamPlan plan;
    private final Stats stats;

    private TeamOutcome(Status status, String reason, @Nullable TeamPlan plan, Stats stats) {
        this.status = status;
        this.reason = reason;
        this.plan = plan;
        this.stats = stats;
    }

    /** The answer that has a plan. */
    public static TeamOutcome solved(TeamPlan plan, Stats stats) {
        return new TeamOutcome(Status.SOLVED, "", Objects.requireNonNull(plan, "plan"), stats);
    }

    /** An answer that has none. It refuses {@link Status#SOLVED}. */
    public static TeamOutcome unsolved(Status status, String reason, Stats stats) {
        if (status == Status.SOLVED) {
            throw new IllegalArgumentException("an outcome without a plan cannot have the status " + status);
        }
        return new TeamOutcome(status, reason, null, stats);
    }

    /** How the call ended. */
    public Status status() {
        return status;
    }

    /** Why there is no plan, with the robots and the place, or the empty string if there is one. */
    public String reason() {
        return reason;
    }

    /** What the search cost. */
    public Stats stats() {
        return stats;
    }

    /** Whether there is a plan. */
    public boolean isSolved() {
        return plan != null;
    }

    /**
     * The plan.
     *
     * @throws NoSuchElementException with the status and the reason, if there is none
     */
    public TeamPlan orElseThrow() {
        if (plan == null) {
            throw new NoSuchElementException(toString());
        }
        return plan;
    }

    @Override
    public String toString() {
        return status + ": " + (plan == null ? reason : plan);
    }
}
