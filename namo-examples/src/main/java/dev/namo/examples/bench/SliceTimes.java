package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.planners.Planners;
import java.time.Duration;
import java.util.stream.DoubleStream;

/** How long a search takes to return from a slice of one millisecond. */
final class SliceTimes {
    private static final Budget SLICE = Budget.of(Duration.ofMillis(1));
    private static final int ITERATIONS = 5;

    private SliceTimes() {}

    /** The median and the 99th percentile in milliseconds, of the slices that did not end their search. */
    static double[] measure(Problem problem, Duration iteration) {
        Planners.warmUp(iteration.multipliedBy(ITERATIONS), problem);
        DoubleStream.Builder times = DoubleStream.builder();
        for (long end = System.nanoTime() + ITERATIONS * iteration.toNanos(); System.nanoTime() < end; ) {
            Search search = Planners.auto().start(problem, Scenes.BUDGET);
            for (boolean over = false; !over; ) {
                long began = System.nanoTime();
                over = search.advance(SLICE).isPresent();
                double millis = (System.nanoTime() - began) / 1e6;
                if (!over || millis > 1) {
                    times.add(millis);
                }
            }
        }
        double[] sorted = times.build().sorted().toArray();
        return sorted.length == 0
                ? new double[] {Double.NaN, Double.NaN}
                : new double[] {sorted[sorted.length / 2], sorted[sorted.length * 99 / 100]};
    }
}
