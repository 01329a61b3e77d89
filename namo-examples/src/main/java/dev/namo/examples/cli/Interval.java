package dev.namo.examples.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** An estimate with its 95 % confidence interval. */
record Interval(double estimate, double low, double high) {
    private static final double Z = 1.96;
    private static final int RESAMPLES = 2000;

    /** Wilson's score interval for a share, in per cent. */
    static Interval ofShare(long successes, long trials) {
        double share = (double) successes / trials;
        double weight = Z * Z / trials;
        double centre = (share + weight / 2) / (1 + weight);
        double half = Math.sqrt(weight * share * (1 - share) + weight * weight / 4) / (1 + weight);
        return new Interval(100 * share, 100 * Math.max(0, centre - half), 100 * Math.min(1, centre + half));
    }

    static Interval ofMean(double[] sample) {
        return bootstrap(sample, values -> Arrays.stream(values).average().orElseThrow());
    }

    static Interval ofMedian(double[] sample) {
        return bootstrap(sample, values -> {
            double[] sorted = Arrays.stream(values).sorted().toArray();
            return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        });
    }

    /** The percentile bootstrap. Its seed is fixed, so the same rows give the same table. One value has no interval. */
    private static Interval bootstrap(double[] sample, ToDoubleFunction<double[]> statistic) {
        if (sample.length == 1) {
            return new Interval(sample[0], Double.NaN, Double.NaN);
        }
        Random random = new Random(0);
        double[] drawn = new double[sample.length];
        double[] results = new double[RESAMPLES];
        for (int i = 0; i < RESAMPLES; i++) {
            Arrays.setAll(drawn, any -> sample[random.nextInt(sample.length)]);
            results[i] = statistic.applyAsDouble(drawn);
        }
        Arrays.sort(results);
        int tail = RESAMPLES / 40;
        return new Interval(statistic.applyAsDouble(sample), results[tail], results[RESAMPLES - 1 - tail]);
    }

    /** As in {@code 3.2 [2.9, 3.6]}. */
    String format(int decimals) {
        String number = "%." + decimals + "f";
        return Double.isNaN(low)
                ? String.format(Locale.ROOT, number, estimate)
                : String.format(Locale.ROOT, number + " [" + number + ", " + number + "]", estimate, low, high);
    }
}
