package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.io.SceneFile;
import dev.namo.planners.Planners;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Times programs in JVMs of their own, from the start to the end. Each figure is a median, in milliseconds. */
final class ColdStart {
    private static final int RUNS = 9;
    private static final Duration WARM_UP = Duration.ofMillis(1500);

    private ColdStart() {}

    /** Does nothing. */
    static final class Empty {
        public static void main(String[] arguments) {}
    }

    /** Plans for one crate in a door. */
    static final class FirstPlan {
        public static void main(String[] arguments) {
            World world = World.builder()
                    .bounds(0, 0, 8, 5)
                    .fixed("south", Shape.box(3.9, 0, 4.1, 1.9))
                    .fixed("north", Shape.box(3.9, 3.1, 4.1, 5))
                    .movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(4, 2.5), 20)
                    .build();
            Problem problem = Problem.in(world)
                    .robot(Robot.disc(0.3))
                    .actions(ActionSpaces.push())
                    .from(1, 2.5)
                    .to(7, 4);
            Planners.auto().plan(problem, Budget.unlimited()).orElseThrow();
        }
    }

    /**
     * Prints the milliseconds of a first query on a scene, after a warm-up on the library's own samples if there is a
     * second argument.
     */
    static final class FirstQuery {
        public static void main(String[] arguments) throws IOException {
            Problem problem = Scenes.named(arguments[0]);
            if (arguments.length > 1) {
                Planners.warmUp(WARM_UP);
            }
            long began = System.nanoTime();
            Planners.auto().plan(problem, Scenes.BUDGET).orElseThrow();
            System.out.println((System.nanoTime() - began) / 1e6);
        }
    }

    private record Run(double millis, String printed) {}

    /** An empty program, one that plans for a crate in a door from the library's own jars, and their ratio. */
    static double[] firstPlan() throws IOException {
        Path target =
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().resolveSibling("");
        List<String> classPath =
                new ArrayList<>(List.of(target.resolve("classes").toString()));
        for (String module : List.of("namo-api", "namo-geometry", "namo-planners")) {
            String jar = module + "-" + Planners.class.getPackage().getImplementationVersion() + ".jar";
            Path file =
                    target.resolve(Path.of("..", "..", module, "target", jar)).normalize();
            if (!Files.exists(file)) {
                throw new IOException(file + " is missing; run this from the namo.jar that a clone has built");
            }
            classPath.add(file.toString());
        }
        // The libraries that those depend on. Java opens a jar only when it misses a class in all before it.
        classPath.add(System.getProperty("java.class.path"));
        double empty = median(Run::millis, classPath.get(0), Empty.class.getName());
        double first = median(Run::millis, String.join(File.pathSeparator, classPath), FirstPlan.class.getName());
        return new double[] {empty, first, first / empty};
    }

    /** The whole {@code plan} command, a first query alone, and the same after a warm-up. */
    static double[] firstQuery(String scene) throws IOException {
        Path file = Path.of(scene);
        if (!Files.exists(file)) {
            file = Files.createTempFile("namo", ".json");
            file.toFile().deleteOnExit();
            SceneFile.write(file, Scenes.named(scene));
        }
        String own = System.getProperty("java.class.path");
        ToDoubleFunction<Run> printed = run -> Double.parseDouble(run.printed().strip());
        return new double[] {
            median(Run::millis, own, "dev.namo.examples.cli.Main", "plan", file.toString()),
            median(printed, own, FirstQuery.class.getName(), file.toString()),
            median(printed, own, FirstQuery.class.getName(), file.toString(), "warm")
        };
    }

    private static double median(ToDoubleFunction<Run> figure, String classPath, String... arguments)
            throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", classPath));
        command.addAll(List.of(arguments));
        double[] figures = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            long began = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(String.join(" ", arguments) + " ended with status " + process.exitValue());
            }
            figures[i] = figure.applyAsDouble(new Run((System.nanoTime() - began) / 1e6, printed));
        }
        Arrays.sort(figures);
        return figures[RUNS / 2];
    }
}
