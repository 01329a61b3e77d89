package dev.namo.api;

import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * When a planner must give up: after some time, after some expansions, on cancellation, or whichever comes first.
 * Interrupting the planning thread cancels too. A budget is a value, and each call of a planner gets all of it anew.
 * With a count of expansions alone, the outcome does not depend on the machine. Every budget also limits
 * {@linkplain #withMemory memory}.
 */
public final class Budget {
    private static final long DEFAULT_MEMORY = 100_000_000;
    private static final Budget UNLIMITED =
            new Budget(Long.MAX_VALUE, Long.MAX_VALUE, DEFAULT_MEMORY, () -> false, null);

    private final long nanos;
    private final long expansions;
    private final long memory;
    private final BooleanSupplier cancelled;
    private final @Nullable Consumer<SearchEvent> listener;

    private Budget(
            long nanos,
            long expansions,
            long memory,
            BooleanSupplier cancelled,
            @Nullable Consumer<SearchEvent> listener) {
        this.nanos = nanos;
        this.expansions = expansions;
        this.memory = memory;
        this.cancelled = cancelled;
        this.listener = listener;
    }

    /** No limit on time or expansions. A planner may then never return from a problem that has no solution. */
    public static Budget unlimited() {
        return UNLIMITED;
    }

    /** A limit on time. */
    public static Budget of(Duration time) {
        return UNLIMITED.withTime(time);
    }

    /** A limit on time, for callers in languages that have no {@link Duration}. It may be infinite. */
    public static Budget ofSeconds(double seconds) {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("seconds must not be negative, but is " + seconds);
        }
        return of(Duration.ofNanos((long) (seconds * 1e9)));
    }

    /** A limit on the states that the searches expand. Labelling the grid counts too, for as long as it takes. */
    public static Budget ofExpansions(long count) {
        return UNLIMITED.withExpansions(count);
    }

    /** This budget with another limit on time. */
    public Budget withTime(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("time must not be negative, but is " + time);
        }
        boolean fits = time.compareTo(Duration.ofNanos(Long.MAX_VALUE)) < 0;
        return new Budget(fits ? time.toNanos() : Long.MAX_VALUE, expansions, memory, cancelled, listener);
    }

    /** This budget with another limit on expansions. */
    public Budget withExpansions(long count) {
        if (count < 0) {
            throw new IllegalArgumentException("expansions must not be negative, but is " + count);
        }
        return new Budget(nanos, count, memory, cancelled, listener);
    }

    /**
     * This budget with another limit on the bytes that the searches keep, which is 100 MB by default. At the limit a
     * search forgets states or gives up, and the reason for a failure says so. The bytes are estimated from counts of
     * states, so a plan never depends on the heap's size. Leave the heap about twice as much.
     */
    public Budget withMemory(long bytes) {
        if (bytes < 1) {
            throw new IllegalArgumentException("memory must be positive, but is " + bytes);
        }
        return new Budget(nanos, expansions, bytes, cancelled, listener);
    }

    /** This budget, ended also when a condition holds. It is asked often, on the planning thread. */
    public Budget cancelledWhen(BooleanSupplier condition) {
        Objects.requireNonNull(condition, "condition");
        return new Budget(
                nanos, expansions, memory, () -> cancelled.getAsBoolean() || condition.getAsBoolean(), listener);
    }

    /**
     * This budget, with one more listener to the search that spends it. A listener is called on the planning thread,
     * and its time counts against the budget. What it throws ends the search, and reaches the planner's caller.
     */
    public Budget withListener(Consumer<? super SearchEvent> added) {
        Objects.requireNonNull(added, "listener");
        return new Budget(
                nanos, expansions, memory, cancelled, listener == null ? added::accept : listener.andThen(added));
    }

    /** Starts the clock. A planner calls this once, first of all. */
    public Meter start() {
        return new Meter(nanos, expansions, memory, cancelled, listener);
    }
}
