package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.io.Drawing;
import dev.namo.io.SokobanLevel;
import dev.namo.planners.rearrange.PushSearch;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "sokoban",
        description = "Solves a Sokoban level. The last line is the moves in LURD.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SokobanCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "FILE", description = "Levels in the XSB format.")
    Path file;

    @Option(names = "--level", paramLabel = "N", description = "The level's number in the file. Default: 1.")
    int number = 1;

    @Option(names = "--optimal", description = "Finds the fewest pushes.")
    boolean optimal;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Time for the search. Default: 30.")
    double timeout = 30;

    @Option(
            names = "--svg",
            paramLabel = "FILE",
            description = "Animates the plan, or draws the level if there is none.")
    @Nullable
    Path svgFile;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        if (!(timeout >= 0)) {
            throw new ParameterException(spec.commandLine(), "--timeout must be zero or more, but is " + timeout);
        }
        SokobanLevel level = SokobanLevel.read(file, number);
        if (svgFile != null && Files.isRegularFile(svgFile) && Files.isSameFile(file, svgFile)) {
            throw new ParameterException(spec.commandLine(), "the output would replace the levels " + file);
        }
        PushSearch planner = (optimal ? new PushSearch().optimal() : new PushSearch()).onTiles();
        Outcome outcome = planner.plan(level.problem(), Budget.of(Duration.ofNanos((long) (timeout * 1e9))));
        if (svgFile != null) {
            Drawing drawing = Drawing.of(level.problem());
            (outcome.isSolved() ? drawing.withPlan(outcome.orElseThrow()) : drawing).write(svgFile);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (!outcome.isSolved()) {
            out.println(outcome);
            return Main.NO_PLAN;
        }
        String moves = level.moves(outcome.orElseThrow());
        out.printf(
                Locale.ROOT,
                "solved: pushes %d, moves %d%nplanning took %.1f ms and %d expansions%n%s%n",
                moves.chars().filter(Character::isUpperCase).count(),
                moves.length(),
                outcome.stats().time().toNanos() / 1e6,
                outcome.stats().expansions(),
                moves);
        return Main.DONE;
    }
}
