package dev.namo.api;

import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.Tolerances;
import java.util.ArrayList;
import java.util.List;

/**
 * A move to the next tile, as a game would make it in one turn.
 *
 * @param dx -1, 0 or 1 tiles along x
 * @param dy the same along y, whichever way that points
 * @param moved the ids of the objects that go along, the held one first; none for a walk
 */
public record TileMove(int dx, int dy, List<String> moved) {

    /** Refuses a move that does not go to one of the eight tiles around. */
    public TileMove {
        if (dx < -1 || dx > 1 || dy < -1 || dy > 1 || (dx == 0 && dy == 0)) {
            throw new IllegalArgumentException("a move goes to the next tile, but this is " + dx + " by " + dy);
        }
        moved = List.copyOf(moved);
    }

    /**
     * The moves of a plan for a robot with a {@linkplain Robot#step step}, one for each tile that it enters.
     *
     * @throws IllegalArgumentException if the plan does not go from tile to tile along axes and diagonals
     */
    public static List<TileMove> listOf(Plan plan, double step) {
        Require.positive("step", step);
        List<TileMove> moves = new ArrayList<>();
        for (Step part : plan.steps()) {
            List<String> ids = new ArrayList<>();
            for (Step.Move move : part.moved()) {
                ids.add(move.id());
            }
            for (int i = 1; i < part.robot().size(); i++) {
                addRun(part.robot().get(i - 1), part.robot().get(i), step, ids, moves);
            }
        }
        return List.copyOf(moves);
    }

    private static void addRun(Pose from, Pose to, double step, List<String> ids, List<TileMove> moves) {
        long x = PortableMath.round((to.x() - from.x()) / step);
        long y = PortableMath.round((to.y() - from.y()) / step);
        if (PortableMath.hypot(from.x() + x * step - to.x(), from.y() + y * step - to.y()) > 2 * Tolerances.POSE
                || (x != 0 && y != 0 && Math.abs(x) != Math.abs(y))) {
            throw new IllegalArgumentException(
                    "the plan leaves the tiles of " + step + " between " + from.position() + " and " + to.position());
        }
        for (long left = Math.max(Math.abs(x), Math.abs(y)); left > 0; left--) {
            moves.add(new TileMove(Long.signum(x), Long.signum(y), ids));
        }
    }

    /** Whether it moves nothing but the robot. */
    public boolean isWalk() {
        return moved.isEmpty();
    }
}
