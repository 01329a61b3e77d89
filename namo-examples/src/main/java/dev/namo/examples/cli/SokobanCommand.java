package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.io.SokobanLevel;
import dev.namo.planners.tiles.TilePlanner;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sokoban",
        description = "Solves a Sokoban level. The last line is the moves in LURD.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SokobanCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "Levels in the XSB format.")
    Path file;

    @Option(names = "--level", paramLabel = "N", description = "The level's number in the file. Default: 1.")
    int number = 1;

    @Option(names = "--optimal", description = "Finds the fewest pushes.")
    boolean optimal;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Time for the search. Default: 30.")
    double timeout = 30;

    @Mixin
    MemoryOption memory = new MemoryOption();

    @Option(
            names = "--svg",
            paramLabel = "FILE",
            description = "Animates the plan, or draws the level if there is none.")
    @Nullable
    Path svgFile;

    @Override
    public Integer call() throws IOException {
        Budget budget = memory.limit(budget(timeout), this);
        SokobanLevel level = SokobanLevel.read(file, number);
        if (isSame(svgFile, file)) {
            throw misuse("the output would replace the levels " + file);
        }
        TilePlanner planner = optimal ? new TilePlanner().optimal() : new TilePlanner();
        Outcome outcome = planner.plan(level.onTiles(), budget);
        if (svgFile != null) {
            drawing(level.problem(), outcome).write(svgFile);
        }
        LinePrinter out = out();
        if (!outcome.isSolved()) {
            out.println(outcome);
            return Main.NO_PLAN;
        }
        String moves = level.moves(outcome.orElseThrow());
        long pushes = moves.chars().filter(Character::isUpperCase).count();
        out.println("solved: pushes " + pushes + ", moves " + moves.length());
        printEffort(outcome.stats(), 1);
        out.println(moves);
        return Main.DONE;
    }
}
