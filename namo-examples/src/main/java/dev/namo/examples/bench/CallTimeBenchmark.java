package dev.namo.examples.bench;

import dev.namo.api.Robot;
import dev.namo.control.loop.Controller;
import dev.namo.examples.physics.Shift;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Measures the processor time of each call of the controller on a {@link Shift}, with the default slice of 10 ms. It
 * runs one base, so that each figure comes from a JVM of its own.
 */
public final class CallTimeBenchmark {
    private static final int DELIVERIES = 10;
    private static final int SEED = 20;
    private static final Duration TWO_SLICES = Duration.ofMillis(20);

    private CallTimeBenchmark() {}

    /** Prints a row. The arguments are a ROS map's YAML, {@code round} or {@code box}, and the seconds of warm-up. */
    public static void main(String[] args) {
        if (args.length != 3 || !args[1].matches("round|box") || !args[2].matches("\\d{1,2}")) {
            System.err.println("usage: CallTimeBenchmark MAP.yaml round|box WARM_UP_SECONDS");
            System.exit(2);
        }
        Robot base = args[1].equals("round") ? ShiftBenchmark.ROUND : ShiftBenchmark.BOX;
        Duration warmUp = Duration.ofSeconds(Integer.parseInt(args[2]));
        Consumer<Controller.Builder> settings = builder -> builder.warmUp(warmUp);
        try {
            Shift shift = new Shift(ShiftBenchmark.readMap(args[0]), base, settings, 0, SEED);
            print(Stream.generate(shift::deliver)
                    .limit(DELIVERIES)
                    .flatMap(Optional::stream)
                    .flatMap(trip -> trip.calls().stream())
                    .toList());
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(2);
        }
    }

    private static void print(List<Duration> calls) {
        if (calls.isEmpty()) {
            throw new IllegalArgumentException("no station on the map has a plan");
        }
        List<Duration> sorted = calls.stream().sorted().toList();
        System.out.println("| Calls | First | Median | 99th percentile | Longest | Over 20 ms |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        System.out.printf(
                Locale.ROOT,
                "| %d | %.0f ms | %.1f ms | %.0f ms | %.0f ms | %d |%n",
                calls.size(),
                milliseconds(calls.get(0)),
                milliseconds(sorted.get(sorted.size() / 2)),
                milliseconds(sorted.get(sorted.size() * 99 / 100)),
                milliseconds(sorted.get(sorted.size() - 1)),
                calls.stream().filter(call -> call.compareTo(TWO_SLICES) > 0).count());
    }

    private static double milliseconds(Duration time) {
        return time.toNanos() / 1e6;
    }
}
