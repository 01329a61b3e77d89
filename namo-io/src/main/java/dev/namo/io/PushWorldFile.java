package dev.namo.io;

import dev.namo.api.TileMove;
import dev.namo.api.TilePuzzle;
import dev.namo.io.pushworld.Pwp;
import java.nio.file.Path;
import java.util.List;

/**
 * Puzzles of PushWorld, in its {@code .pwp} format.
 *
 * <pre>{@code
 * TilePuzzle puzzle = PushWorldFile.read(Path.of("tools.pwp"));
 * String moves = PushWorldFile.letters(new TilePlanner().solve(puzzle, budget).moves());
 * }</pre>
 */
public final class PushWorldFile {
    private PushWorldFile() {}

    /** Reads a puzzle. Its cells are counted from the top left, and its bodies have the file's names in upper case. */
    public static TilePuzzle read(Path file) throws BadFileException {
        return BadFileException.guard(() -> Pwp.read(file));
    }

    /**
     * Moves as {@code L}, {@code R}, {@code U} and {@code D}, with y pointing down as in the file.
     *
     * @throws IllegalArgumentException if one is diagonal
     */
    public static String letters(List<TileMove> moves) {
        StringBuilder letters = new StringBuilder();
        for (TileMove move : moves) {
            if (move.dx() != 0 && move.dy() != 0) {
                throw new IllegalArgumentException("move " + letters.length() + " is diagonal, and has no letter");
            }
            letters.append(move.dy() == 0 ? (move.dx() < 0 ? 'L' : 'R') : (move.dy() < 0 ? 'U' : 'D'));
        }
        return letters.toString();
    }
}
