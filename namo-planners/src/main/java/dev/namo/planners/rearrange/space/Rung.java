package dev.namo.planners.rearrange.space;

import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.planners.search.Level;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to discretise a problem.
 *
 * @param stride the length of a move
 * @param turns whether all of the action space's motions are used, or only those along and across the robot and the
 *     axes
 * @param level the index of the {@link Level} whose grid the robot walks on
 * @param tiles the tiles that everything keeps to, if it does
 */
public record Rung(
        double stride, boolean turns, int level, @Nullable Tiles tiles) {
    /** The rungs of a problem, cheapest first: whole tiles if it is a world of tiles, then ever shorter strides. */
    public static List<Rung> of(Problem problem) {
        List<Rung> rungs = new ArrayList<>();
        Tiles.of(problem).ifPresent(tiles -> rungs.add(new Rung(tiles.size(), false, 0, tiles)));
        double step = Level.of(problem, 0).step();
        rungs.addAll(List.of(
                new Rung(4 * step, false, 0, null),
                new Rung(2 * step, false, 0, null),
                new Rung(step, false, 0, null),
                new Rung(2 * step, true, 0, null),
                new Rung(step / 2, false, 1, null),
                new Rung(step, true, 1, null),
                new Rung(step / 4, false, 2, null),
                new Rung(step / 2, true, 2, null)));
        return rungs;
    }

    /** As {@link #of(Problem)}, or the rung of whole tiles alone, which the problem must then have. */
    public static List<Rung> of(Problem problem, boolean onTiles) {
        List<Rung> rungs = of(problem);
        if (onTiles && rungs.get(0).tiles() == null) {
            throw new UnsupportedProblemException("onTiles() needs square tiles that fill the bounds, with room for the"
                    + " robot and with each movable and target centred in one; the same planner serves without it");
        }
        return onTiles ? rungs.subList(0, 1) : rungs;
    }

    boolean uses(Primitive primitive, double heading, Robot robot) {
        if (tiles != null) {
            return tiles.allow(primitive, heading, robot);
        }
        return turns
                || (primitive.isStraight()
                        && (primitive.isSquareTo(primitive.stance().heading()) || primitive.isSquareTo(-heading)));
    }
}
