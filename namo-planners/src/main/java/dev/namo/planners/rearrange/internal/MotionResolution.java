package dev.namo.planners.rearrange.internal;

import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.grid.Lattice;
import dev.namo.planners.search.Level;
import dev.namo.planners.tiles.translation.WholeTileFloor;
import java.util.ArrayList;
import java.util.List;

/**
 * One way to discretise a problem.
 *
 * @param level the robot's grid, and the length of a motion
 * @param effort 0 at first; each unit lets the search for a walk try four times as much
 */
public record MotionResolution(Level level, Motions motions, int effort) {
    /** The most nodes along a tile's side. More let a robot that nearly fills a tile through, more slowly. */
    private static final int MOST_NODES_IN_A_TILE = 31;

    /** Which of the action space's motions are used. */
    public enum Motions {
        /** Those of one tile along an axis. */
        WHOLE_TILES,
        /** Those that do not turn the object. */
        STRAIGHT,
        /** All. */
        ANY
    }

    /**
     * The resolutions of a problem, cheapest first: whole tiles if it has any, then ever shorter steps unless the robot
     * has a step of its own.
     */
    public static List<MotionResolution> of(Problem problem) {
        List<MotionResolution> all = new ArrayList<>();
        WholeTileFloor.side(problem).ifPresent(side -> all.add(ofTiles(problem, side)));
        if (problem.robot().step().isPresent()) {
            return all;
        }
        List<Level> levels = Level.all(problem);
        Level first = levels.get(0);
        all.add(new MotionResolution(new Level(first.grid(), first.standIn(), 4 * first.step()), Motions.STRAIGHT, 0));
        all.add(new MotionResolution(new Level(first.grid(), first.standIn(), 2 * first.step()), Motions.ANY, 0));
        for (Level level : levels) {
            all.add(new MotionResolution(level, Motions.STRAIGHT, level.equals(first) ? 1 : 2));
            all.add(new MotionResolution(level, Motions.ANY, level.equals(first) ? 1 : 2));
        }
        return all;
    }

    /** As {@link #of(Problem)}, or that of whole tiles alone, which the problem must then have. */
    public static List<MotionResolution> of(Problem problem, boolean onTiles) {
        List<MotionResolution> all = of(problem);
        if (onTiles && !all.get(0).isOnTiles()) {
            throw new UnsupportedProblemException("onTiles() needs square tiles that fill the bounds, with room for the"
                    + " robot and with each movable and target centred in one; the same planner serves without it");
        }
        return onTiles ? all.subList(0, 1) : all;
    }

    /** Its grid has a node in the middle of each tile, and no more than a corridor one tile wide needs. */
    private static MotionResolution ofTiles(Problem problem, double side) {
        double radius = problem.robot().radius() + problem.robot().clearance();
        int nodes = 3;
        while (nodes < MOST_NODES_IN_A_TILE
                && radius + side / nodes / 2 >= side / 2
                && (problem.robot().footprint().isPresent()
                        || PortableMath.hypot(radius, side / nodes / 2) >= side / 2)) {
            nodes += 2;
        }
        Level flat = Level.flat(problem, 0);
        Lattice.Resolution grid = new Lattice.Resolution(
                side / nodes, flat.grid().headings(), flat.grid().firstHeading());
        return new MotionResolution(new Level(grid, flat.standIn(), side), Motions.WHOLE_TILES, 1);
    }

    /** The length of a motion. */
    public double step() {
        return level.step();
    }

    /** Whether objects may turn. */
    boolean turns() {
        return motions == Motions.ANY;
    }

    /** Whether objects move by whole tiles. */
    public boolean isOnTiles() {
        return motions == Motions.WHOLE_TILES;
    }
}
