package dev.namo.examples.cli;

import java.time.Duration;
import java.util.List;

/** Sums up measured times, of which there must be one. */
final class Times {
    private Times() {}

    static Duration median(List<Duration> times) {
        List<Duration> sorted = times.stream().sorted().toList();
        return sorted.get((sorted.size() - 1) / 2)
                .plus(sorted.get(sorted.size() / 2))
                .dividedBy(2);
    }

    /** The median of the later half, by when the JVM is warm. */
    static Duration laterMedian(List<Duration> times) {
        return median(times.subList(times.size() / 2, times.size()));
    }

    static double millis(Duration time) {
        return time.toNanos() / 1e6;
    }
}
