package dev.namo.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.namo.api.TileMove;
import dev.namo.api.TilePuzzle;
import dev.namo.io.file.OutputFile;
import dev.namo.io.svg.PuzzlePicture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** An SVG picture of a puzzle of cells, with y pointing down, which plays moves in a loop as a {@link Drawing} does. */
public final class PuzzleDrawing {
    private final TilePuzzle puzzle;
    private final List<TileMove> moves;

    private PuzzleDrawing(TilePuzzle puzzle, List<TileMove> moves) {
        this.puzzle = puzzle;
        this.moves = moves;
    }

    /** The picture of a puzzle and some moves, which is a still if there are none. */
    public static PuzzleDrawing of(TilePuzzle puzzle, List<TileMove> moves) {
        return new PuzzleDrawing(Objects.requireNonNull(puzzle, "puzzle"), List.copyOf(moves));
    }

    /** The SVG document. */
    public String toSvg() {
        return PuzzlePicture.draw(puzzle, moves);
    }

    /** Writes the SVG document, whole or not at all. Missing folders are made. */
    public void write(Path file) throws IOException {
        OutputFile.write(file, toSvg().getBytes(UTF_8));
    }
}
