package dev.namo.planners.explore.internal;

import dev.namo.api.Stats;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;

/** What a navigator has spent, over all its decisions. */
public final class Counters {
    private final Map<String, Long> counts = new TreeMap<>();
    private long nanos;
    private long expansions;

    public void add(String counter, long amount) {
        counts.merge(counter, amount, Long::sum);
    }

    public void addDecision(long time, long expanded) {
        add("decisions", 1);
        nanos += time;
        expansions += expanded;
    }

    public Stats stats() {
        return new Stats(Duration.ofNanos(nanos), expansions, counts);
    }
}
