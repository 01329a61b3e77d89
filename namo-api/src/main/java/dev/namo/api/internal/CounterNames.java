package dev.namo.api.internal;

/** The names of the counters in a search's statistics that one part of the library writes and another reads. */
public final class CounterNames {
    /** The counter whose name begins with this names the stage that found the plan. */
    public static final String STAGE_PREFIX = "stage.";

    /** How often a search was refused more memory. */
    public static final String MEMORY_LIMITS = "memoryLimits";

    private CounterNames() {}
}
