package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Problem;
import dev.namo.io.SceneFile;
import dev.namo.planners.Planners;
import dev.namo.planners.generate.Lp1Generator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times {@code auto} among the furniture beside gdx-ai's A* on the same grid without it. The two take turns in one JVM,
 * and neither's preparation of the fixed obstacles is timed. The arguments are scene files or folders of them; with
 * none, floors are generated.
 */
public final class AgainstPathfinding {
    private static final Budget BUDGET = Budget.of(Duration.ofSeconds(30));
    private static final Duration WARM_UP = Duration.ofSeconds(8);
    private static final int RUNS = 41;

    private AgainstPathfinding() {}

    /** Prints a row for each scene, then the geometric mean of the ratios. */
    public static void main(String[] args) {
        try {
            compare(args.length == 0 ? generated() : read(args));
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(2);
        }
    }

    private static void compare(Map<String, Problem> scenes) {
        for (long end = System.nanoTime() + WARM_UP.toNanos(); System.nanoTime() < end; ) {
            scenes.values().forEach(problem -> Planners.auto().plan(problem, BUDGET));
        }
        System.out.println("| Scene | Movables | Moved | NAMO, ms | gdx-ai, ms | Ratio |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        double[] ratios = scenes.entrySet().stream()
                .mapToDouble(scene -> compare(scene.getKey(), scene.getValue()))
                .toArray();
        double mean = Math.exp(Arrays.stream(ratios).map(Math::log).average().orElseThrow());
        System.out.printf(Locale.ROOT, "%nGeometric mean of the ratios: %.2f%n", mean);
    }

    private static double compare(String name, Problem problem) {
        Outcome outcome = Planners.auto().plan(problem, BUDGET);
        if (!outcome.isSolved()) {
            throw new IllegalArgumentException(name + " is " + outcome);
        }
        PlainPathfinder plain = new PlainPathfinder(problem);
        double[] ours = new double[RUNS];
        double[] theirs = new double[RUNS];
        for (int run = -RUNS / 2; run < RUNS; run++) {
            ours[Math.max(0, run)] = millis(() -> Planners.auto().plan(problem, BUDGET));
            theirs[Math.max(0, run)] = millis(plain::findPath);
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %.1f | %.1f | %.2f |%n",
                name,
                problem.world().movables().size(),
                outcome.orElseThrow().movedObjects().size(),
                median(ours),
                median(theirs),
                median(ours) / median(theirs));
        return median(ours) / median(theirs);
    }

    private static double millis(Runnable query) {
        long start = System.nanoTime();
        query.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static Map<String, Problem> generated() {
        Map<String, Problem> scenes = new LinkedHashMap<>();
        for (int side : List.of(2, 3, 5, 8)) {
            scenes.put(
                    side + " by " + side + " rooms",
                    new Lp1Generator().withRooms(side, side).generate(1).problem());
        }
        return scenes;
    }

    private static Map<String, Problem> read(String[] names) throws IOException {
        Map<String, Problem> scenes = new LinkedHashMap<>();
        for (String name : names) {
            Path path = Path.of(name);
            try (Stream<Path> files = Files.isDirectory(path)
                    ? Files.list(path).filter(file -> file.toString().endsWith(".json"))
                    : Stream.of(path)) {
                for (Path file : files.sorted().toList()) {
                    scenes.put(file.getFileName().toString().replaceFirst("\\.json$", ""), SceneFile.read(file));
                }
            }
        }
        if (scenes.isEmpty()) {
            throw new IllegalArgumentException("there is no scene JSON in " + String.join(", ", names));
        }
        return scenes;
    }
}
