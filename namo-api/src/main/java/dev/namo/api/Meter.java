package dev.namo.api;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Budget} being spent, and the counters of the search that spends it. For those who write planners: call
 * {@link #expand} for each state, {@link #check} in any other long loop, and catch {@link BudgetExhaustedException} at
 * the top. One thread uses it.
 */
public final class Meter {
    private static final int EXPANSIONS_BETWEEN_CHECKS = 16;

    private final long nanos;
    private final long limit;
    private final long memory;
    private final MemoryLedger ledger;
    private final BooleanSupplier cancelled;
    private final @Nullable Consumer<SearchEvent> listener;
    private final Map<String, Long> counters = new TreeMap<>();
    private long expansions;
    private long nextCheck;
    private long started = System.nanoTime();

    /** The time that had passed when the clock was paused, or -1 while it runs. */
    private long paused = -1;

    Meter(long nanos, long limit, long memory, BooleanSupplier cancelled, @Nullable Consumer<SearchEvent> listener) {
        this.nanos = nanos;
        this.limit = limit;
        this.memory = memory;
        this.ledger = new MemoryLedger(this, memory);
        this.cancelled = cancelled;
        this.listener = listener;
    }

    /**
     * Counts one expansion.
     *
     * @throws BudgetExhaustedException if the budget has ended
     */
    public void expand() {
        expand(1);
    }

    /**
     * Counts work that takes about as long as some expansions.
     *
     * @throws BudgetExhaustedException if the budget has ended
     */
    public void expand(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count must not be negative, but is " + count);
        }
        if (limit - expansions < count) {
            throw new BudgetExhaustedException(Status.TIMEOUT, "all " + limit + " expansions were used");
        }
        expansions += count;
        if (expansions >= nextCheck) {
            nextCheck = expansions + EXPANSIONS_BETWEEN_CHECKS;
            check();
        }
    }

    /**
     * Looks at the clock and for cancellation.
     *
     * @throws BudgetExhaustedException if the budget has ended
     */
    public void check() {
        if (Thread.currentThread().isInterrupted() || cancelled.getAsBoolean()) {
            throw new BudgetExhaustedException(Status.CANCELLED, "planning was cancelled");
        }
        if (elapsed() >= nanos) {
            throw new BudgetExhaustedException(Status.TIMEOUT, "the time limit of " + nanos / 1e9 + " s was reached");
        }
    }

    /**
     * A part of the budget's memory, for one search.
     *
     * @param bytesEach what one of its states takes, with its share of the open list and the tables
     */
    public MemoryAllowance allowance(int bytesEach) {
        if (bytesEach < 1) {
            throw new IllegalArgumentException("bytesEach must be positive, but is " + bytesEach);
        }
        return new MemoryAllowance(ledger, bytesEach);
    }

    /** The bytes that all the searches may keep together. */
    public long memoryLimit() {
        return memory;
    }

    /** Stops the clock, as a {@link Search} does between its slices. */
    public void pause() {
        paused = elapsed();
    }

    /** Lets the clock run on from where it was paused. */
    public void resume() {
        started = System.nanoTime() - elapsed();
        paused = -1;
    }

    private long elapsed() {
        return paused >= 0 ? paused : System.nanoTime() - started;
    }

    /** Adds one to a named counter. */
    public void count(String counter) {
        counters.put(counter, counters.getOrDefault(counter, 0L) + 1);
    }

    /** Whether the budget has a {@linkplain Budget#withListener listener}. If not, an event need not be made. */
    public boolean hasListener() {
        return listener != null;
    }

    /** Tells the budget's listeners of an event. */
    public void report(SearchEvent event) {
        if (listener != null) {
            listener.accept(event);
        }
    }

    /** The expansions so far. */
    public long expansions() {
        return expansions;
    }

    /** The expansions that the budget still allows. */
    public long expansionsLeft() {
        return limit - expansions;
    }

    /** The time and the counters so far. */
    public Stats stats() {
        return new Stats(Duration.ofNanos(elapsed()), expansions, counters);
    }
}
