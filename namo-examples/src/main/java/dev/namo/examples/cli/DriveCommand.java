package dev.namo.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.namo.api.Budget;
import dev.namo.control.loop.Controller;
import dev.namo.planners.Planners;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "drive",
        description = "Runs the controller on lines of JSON from standard input, and answers each with a command.",
        sortOptions = false)
final class DriveCommand extends SceneCommand {
    /** With counted slices, this is the budget of a search. It is about as much as the default of 5 s. */
    private static final long SEARCH_EXPANSIONS = 1_500_000;

    private static final int LONGEST_WARM_UP = 60;

    @Option(
            names = "--slice",
            paramLabel = "EXPANSIONS",
            description = "Effort for each line, so that the same lines get the same answers. Default: 10 ms.")
    @Nullable
    Long slice;

    @Option(
            names = "--delay",
            paramLabel = "SECONDS",
            description = "From an answer until the base acts. Default: 0.1.")
    @Nullable
    Double delay;

    @Option(names = "--noise", paramLabel = "METRES", description = "Deviation of each coordinate. Default: 0.02.")
    @Nullable
    Double noise;

    @Option(names = "--margin", paramLabel = "METRES", description = "Gap kept for error. Default: 0.05.")
    @Nullable
    Double margin;

    @Option(
            names = "--patience",
            paramLabel = "SECONDS",
            description = "Time without progress before it gives up. Default: 120.")
    @Nullable
    Double patience;

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "Time to load and compile code before the first line is read. Default: 0.")
    double warmUp;

    @Override
    public Integer call() throws IOException {
        if (slice != null && slice < 1) {
            throw misuse("--slice must be at least 1, but is " + slice);
        }
        if (patience != null && !(patience > 0)) {
            throw misuse("--patience must be positive, but is " + patience);
        }
        if (!(warmUp >= 0 && warmUp <= LONGEST_WARM_UP)) {
            throw misuse("--warm-up must be from 0 to " + LONGEST_WARM_UP + ", but is " + warmUp);
        }
        Controller.Builder controller = Controller.builder(readScene(), Planners.auto());
        if (slice != null) {
            controller.slice(Budget.ofExpansions(slice)).budget(Budget.ofExpansions(SEARCH_EXPANSIONS));
        }
        Optional.ofNullable(delay).ifPresent(controller::delay);
        Optional.ofNullable(noise).ifPresent(controller::noise);
        Optional.ofNullable(margin).ifPresent(controller::margin);
        Optional.ofNullable(patience)
                .ifPresent(seconds -> controller.patience(Duration.ofNanos((long) (seconds * 1e9))));
        if (warmUp > 0) {
            controller.warmUp(Duration.ofNanos((long) (warmUp * 1e9)));
        }
        new DriveSession(controller.build())
                .run(
                        new BufferedReader(new InputStreamReader(System.in, UTF_8)),
                        spec.commandLine().getOut(),
                        err());
        return Main.DONE;
    }
}
