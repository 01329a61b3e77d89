package dev.namo.api;

import java.util.List;

/**
 * The answer to a {@link TilePuzzle}.
 *
 * @param status how the search ended
 * @param reason why there are no moves, in words, or the empty string if the puzzle is solved
 * @param moves the agent's moves, which solve the puzzle by its own rules; none unless it is solved
 * @param stats what the search cost
 */
public record TileOutcome(Status status, String reason, List<TileMove> moves, Stats stats) {
    /** Copies the moves. */
    public TileOutcome {
        moves = List.copyOf(moves);
    }

    /** Whether the moves solve the puzzle. */
    public boolean isSolved() {
        return status == Status.SOLVED;
    }

    @Override
    public String toString() {
        return status + ": " + (isSolved() ? moves.size() + (moves.size() == 1 ? " move" : " moves") : reason);
    }
}
