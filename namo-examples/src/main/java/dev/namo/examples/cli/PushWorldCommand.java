package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.TileOutcome;
import dev.namo.api.TilePuzzle;
import dev.namo.io.PushWorldFile;
import dev.namo.io.PuzzleDrawing;
import dev.namo.planners.tiles.TilePlanner;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pushworld",
        description = "Solves a PushWorld puzzle. The last line is the moves, as L, R, U and D.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PushWorldCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A puzzle in the .pwp format.")
    Path file;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Time for the search. Default: 30.")
    double timeout = 30;

    @Mixin
    MemoryOption memory = new MemoryOption();

    @Option(
            names = "--svg",
            paramLabel = "FILE",
            description = "Animates the moves, or draws the puzzle if there are none.")
    @Nullable
    Path svgFile;

    @Override
    public Integer call() throws IOException {
        Budget budget = memory.limit(budget(timeout), this);
        TilePuzzle puzzle = PushWorldFile.read(file);
        if (isSame(svgFile, file)) {
            throw misuse("the output would replace the puzzle " + file);
        }
        TileOutcome outcome = new TilePlanner().solve(puzzle, budget);
        if (svgFile != null) {
            PuzzleDrawing.of(puzzle, outcome.moves()).write(svgFile);
        }
        out().println(outcome);
        if (!outcome.isSolved()) {
            return Main.NO_PLAN;
        }
        printEffort(outcome.stats(), 1);
        out().println(PushWorldFile.letters(outcome.moves()));
        return Main.DONE;
    }
}
