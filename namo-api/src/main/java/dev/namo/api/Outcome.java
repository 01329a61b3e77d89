package dev.namo.api;

import java.util.NoSuchElementException;

/** A planner's answer: a plan, or the reason for none. */
public sealed interface Outcome {
    /** How the call ended. */
    Status status();

    /** What the search cost. */
    Stats stats();

    /** Why there is no plan, in words, or the empty string if there is one. */
    default String reason() {
        return "";
    }

    /** Whether there is a plan. */
    default boolean isSolved() {
        return this instanceof Solved;
    }

    /**
     * The plan.
     *
     * @throws NoSuchElementException with the status and the reason, if there is none
     */
    Plan orElseThrow();

    /** A plan that is valid in continuous geometry. */
    record Solved(Plan plan, Stats stats) implements Outcome {
        @Override
        public Status status() {
            return Status.SOLVED;
        }

        @Override
        public Plan orElseThrow() {
            return plan;
        }

        @Override
        public String toString() {
            return "solved: " + plan;
        }
    }

    /** No plan, and why, in words. */
    record Unsolved(Status status, String reason, Stats stats) implements Outcome {
        /** Refuses {@link Status#SOLVED}. */
        public Unsolved {
            if (status == Status.SOLVED) {
                throw new IllegalArgumentException("an outcome without a plan cannot have the status " + status);
            }
        }

        @Override
        public Plan orElseThrow() {
            throw new NoSuchElementException(toString());
        }

        @Override
        public String toString() {
            return status + ": " + reason;
        }
    }
}
