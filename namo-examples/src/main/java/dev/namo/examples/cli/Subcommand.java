package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.io.Drawing;
import dev.namo.io.file.OutputFile;
import dev.namo.planners.AutoPlanner;
import dev.namo.planners.Planners;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the commands share: their streams, and the checks of options that several have. */
@SuppressWarnings("NullAway.Init") // picocli sets the field.
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    private final List<Path> outputs = new ArrayList<>();

    final LinePrinter out() {
        return new LinePrinter(spec.commandLine().getOut());
    }

    final LinePrinter err() {
        return new LinePrinter(spec.commandLine().getErr());
    }

    final void warn(String warning) {
        err().println("warning: " + warning);
    }

    final ParameterException misuse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** The budget of a {@code --timeout} option. */
    final Budget budget(double seconds) {
        if (!(seconds >= 0)) {
            throw misuse("--timeout must be zero or more, but is " + seconds);
        }
        return Budget.of(Duration.ofNanos((long) (seconds * 1e9)));
    }

    /** The planner of a {@code --planner} option, as {@code --improve} asks for it. */
    final Planner planner(String name, boolean improve) {
        Planner planner = Planners.named(name);
        if (!improve) {
            return planner;
        }
        if (planner instanceof AutoPlanner auto) {
            return auto.improving();
        }
        throw misuse("--improve is for the planner auto, but " + name + " cannot improve its plan");
    }

    final void printEffort(Stats stats, int repeat) {
        out().printf(
                        "planning took %.1f ms%s and %d expansions",
                        Times.millis(stats.time()),
                        repeat > 1 ? " (median of the last " + (repeat - repeat / 2) + " of " + repeat + " runs)" : "",
                        stats.expansions());
    }

    final void checkRepeat(int repeat) {
        if (repeat < 1) {
            throw misuse("--repeat must be at least 1, but is " + repeat);
        }
    }

    /** Declares a command's outputs, which must differ, for {@link #protect} to check. */
    final void checkOutputs(String option, @Nullable Path file, @Nullable Path svg) throws IOException {
        if (isSame(file, svg)) {
            throw misuse(option + " and --svg both name " + file);
        }
        Stream.of(file, svg).filter(Objects::nonNull).forEach(outputs::add);
    }

    final List<Path> outputs() {
        return List.copyOf(outputs);
    }

    /** Refuses to go on if an output would replace a scene, or a file that the scene is made from. */
    final void protect(Path scene, List<Path> parts) throws IOException {
        for (Path output : outputs) {
            if (isSame(output, scene)) {
                throw misuse("the output would replace the scene " + scene);
            }
            for (Path part : parts) {
                if (isSame(output, part)) {
                    throw misuse("the output would replace " + part + ", from which " + scene + " is read");
                }
            }
        }
    }

    static boolean isSame(@Nullable Path a, @Nullable Path b) throws IOException {
        if (a == null || b == null) {
            return false;
        }
        Path first = OutputFile.destination(a);
        Path second = OutputFile.destination(b);
        if (Files.exists(first) && Files.exists(second)) {
            return Files.isRegularFile(first) && Files.isSameFile(first, second);
        }
        return first.equals(second);
    }

    /** The animation of an outcome's plan, or a still of the problem if it has none. */
    static Drawing drawing(Problem problem, Outcome outcome) {
        return outcome.isSolved() ? Drawing.of(problem).withPlan(outcome.orElseThrow()) : Drawing.of(problem);
    }
}
