package dev.namo.examples.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the JMH benchmarks, and prints their figures as Markdown tables. */
@Command(name = "Benchmarks", mixinStandardHelpOptions = true, description = "Runs the JMH benchmarks.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class Benchmarks implements Callable<Integer> {
    @Parameters(
            paramLabel = "PATH",
            description = "Scene files, Moving AI .scen files, or folders of them. By default, generated ones.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--only", split = ",", paramLabel = "TABLE", description = "Of ${COMPLETION-CANDIDATES}.")
    private List<Suite> suites = new ArrayList<>();

    @Option(
            names = "--iteration",
            paramLabel = "SECONDS",
            description = "The length of each of 8 iterations to warm up and 5 to measure (default: ${DEFAULT-VALUE}).")
    private double iteration = 1;

    @Spec
    private CommandSpec spec;

    /** Runs what the arguments ask for. */
    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true);
    }

    @Override
    public Integer call() {
        if (!(iteration > 0 && iteration <= 3600)) {
            throw new ParameterException(
                    spec.commandLine(), "--iteration must be above 0 and at most 3600, but is " + iteration);
        }
        List<String> files =
                paths.stream().flatMap(this::filesIn).map(Path::toString).toList();
        boolean complete = true;
        for (Suite suite : suites) {
            if (suite.scenes(files).isEmpty()) {
                throw new ParameterException(
                        spec.commandLine(),
                        !suite.takesFiles()
                                ? nameOf(suite) + " makes its own levels, and takes no PATH"
                                : nameOf(suite) + " needs " + (suite == Suite.PATHS ? "a .scen file" : "a scene")
                                        + ", but none is given");
            }
        }
        for (Suite suite : suites.isEmpty() ? List.of(Suite.values()) : suites) {
            complete &= print(suite, suite.scenes(files));
        }
        return complete ? 0 : 1;
    }

    private static String nameOf(Suite suite) {
        return suite.name().toLowerCase(Locale.ROOT);
    }

    private Stream<Path> filesIn(Path path) {
        if (Files.isRegularFile(path)) {
            return Stream.of(path);
        }
        try (Stream<Path> all = Files.list(path)) {
            List<Path> files = all.filter(file -> file.toString().matches(".*\\.(json|scen)"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new ParameterException(spec.commandLine(), path + " holds no .json or .scen file");
            }
            return files.stream();
        } catch (IOException e) {
            throw new ParameterException(spec.commandLine(), path + " is no file or folder that can be read", e);
        }
    }

    /** Prints a table, and says whether every row could be measured. */
    private boolean print(Suite suite, List<String> scenes) {
        if (scenes.isEmpty()) {
            return true;
        }
        PrintWriter out = spec.commandLine().getOut();
        Harness harness = new Harness(iteration, spec.commandLine().getErr());
        out.printf("%n| %s | %s |%n", nameOf(suite), String.join(" | ", suite.columns()));
        out.println("|" + " --- |".repeat(1 + suite.columns().size()));
        List<double[]> rows = new ArrayList<>();
        for (String scene : scenes) {
            String name = Path.of(scene).getFileName().toString().replaceFirst("\\.(json|scen)$", "");
            try {
                rows.add(suite.measure(harness, scene));
                out.println(row(name, DoubleStream.of(rows.get(rows.size() - 1))));
            } catch (IOException | IllegalArgumentException e) {
                out.println("| " + name + " | not measured: " + e.getMessage() + " |");
            }
            out.flush();
        }
        if (rows.size() > 1) {
            out.println(row(
                    "Geometric mean",
                    IntStream.range(0, rows.get(0).length)
                            .mapToDouble(i -> Math.exp(rows.stream()
                                            .mapToDouble(row -> Math.log(row[i]))
                                            .sum()
                                    / rows.size()))));
            out.flush();
        }
        return rows.size() == scenes.size();
    }

    private static String row(String name, DoubleStream figures) {
        return figures.mapToObj(figure ->
                        Double.isFinite(figure) ? new BigDecimal(figure, new MathContext(3)).toPlainString() : "-")
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |"));
    }
}
