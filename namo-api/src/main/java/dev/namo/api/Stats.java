package dev.namo.api;

import dev.namo.api.internal.CounterNames;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a search cost.
 *
 * @param time the whole call, preparation and validation included
 * @param expansions the states expanded, as a {@link Budget} counts them
 * @param counters the planner's own counters, sorted by name
 */
public record Stats(Duration time, long expansions, Map<String, Long> counters) {

    /** Copies the counters. */
    public Stats {
        counters = Collections.unmodifiableMap(new TreeMap<>(counters));
    }

    /** A counter's value, which is 0 if it never counted. */
    public long counter(String name) {
        return counters.getOrDefault(name, 0L);
    }

    /**
     * The stage that found the plan, such as {@code keyholes} or {@code fallback}, if the planner has stages. A planner
     * of your own names its stage by {@linkplain Meter#count counting} {@code "stage." + name}.
     */
    public Optional<String> stage() {
        for (String name : counters.keySet()) {
            if (name.startsWith(CounterNames.STAGE_PREFIX)) {
                return Optional.of(name.substring(CounterNames.STAGE_PREFIX.length()));
            }
        }
        return Optional.empty();
    }
}
