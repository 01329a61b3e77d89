package dev.namo.io;

import dev.namo.api.Plan;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.io.sokoban.Board;
import dev.namo.io.sokoban.Lurd;
import dev.namo.io.sokoban.Xsb;
import java.nio.file.Path;

/**
 * A level of a Sokoban file in the XSB format, as a problem on tiles of one metre with interchangeable targets.
 *
 * <pre>{@code
 * SokobanLevel level = SokobanLevel.read(Path.of("levels.xsb"), 1);
 * Plan plan = new TilePlanner().plan(level.onTiles(), budget).orElseThrow();
 * String moves = level.moves(plan);
 * }</pre>
 */
public final class SokobanLevel {
    private final Board board;
    private final Problem problem;

    private SokobanLevel(Board board) {
        this.board = board;
        this.problem = board.problem();
    }

    /** Reads the level with a number, counted from 1. Any line that is no row of a level separates two levels. */
    public static SokobanLevel read(Path file, int number) throws BadFileException {
        return BadFileException.guard(() -> new SokobanLevel(Xsb.read(file, number)));
    }

    /** The number of levels in a file. */
    public static int count(Path file) throws BadFileException {
        return BadFileException.guard(() -> Xsb.count(file));
    }

    /** The problem. Its boxes are {@code box-1}, {@code box-2} and so on, in reading order. */
    public Problem problem() {
        return problem;
    }

    /** The problem under the rules of the game: a step of one tile, one box at a time, and a price on pushes alone. */
    public Problem onTiles() {
        return problem.toBuilder()
                .robot(problem.robot().withStep(1).withChain(1))
                .prices(Prices.perMetre(0).withWork(1))
                .build();
    }

    /**
     * A plan's pushes in LURD notation: upper case for a push, and lower case for the shortest walks between them.
     *
     * @throws IllegalArgumentException unless the plan pushes one box at a time by whole tiles, as the game does
     */
    public String moves(Plan plan) {
        return Lurd.of(board, plan);
    }
}
