package dev.namo.planners.tiles.translation;

import dev.namo.api.Bounds;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Box;
import dev.namo.planners.tiles.floor.TileLattice;
import org.jspecify.annotations.Nullable;

/**
 * The part of a floor in which a problem is searched first: all that it names, and a margin. So a small question in a
 * large world costs what it would in a small one.
 *
 * @param core the box round the start, the goals, and the targets with their objects
 * @param margin in metres, or infinity for the whole floor
 */
public record SearchArea(Box core, double margin) {
    /**
     * The first margins, in tiles. More need a second area less often, and make the first slower. A trip's has room for
     * the proof of a jam round its goal.
     */
    private static final int ROUND_A_TRIP = 9;

    private static final int ROUND_TARGETS = 7;

    /** A long path strays farther, by about this share of its length. */
    private static final double STRAYING = 0.15;

    private static final int GROWTH = 3;

    /** The first area for a robot with a step. */
    public static SearchArea around(Problem problem) {
        Box core = TileTranslation.boxOfRobot(problem);
        for (Goal goal : problem.goals()) {
            include(core, goal.position(), problem.tolerance());
        }
        for (GoalRegion region : problem.goalRegions()) {
            region.point().ifPresent(point -> include(core, point, region.range()));
            region.area().ifPresent(shape -> include(core, shape.bounds(), region.range()));
            region.object().ifPresent(id -> include(core, boundsOf(problem, id), region.range()));
        }
        problem.targets().forEach((id, target) -> {
            include(core, target.position(), problem.tolerance());
            include(core, boundsOf(problem, id), 0);
        });
        double span = Math.max(core.maxX() - core.minX(), core.maxY() - core.minY());
        int tiles = problem.targets().isEmpty() ? ROUND_A_TRIP : ROUND_TARGETS;
        return new SearchArea(core, Math.max(tiles * problem.robot().step().orElseThrow(), STRAYING * span));
    }

    private static Bounds boundsOf(Problem problem, String id) {
        return problem.world().movable(id).footprint().bounds();
    }

    private static void include(Box core, Point point, double range) {
        core.add(point.x() - range, point.y() - range).add(point.x() + range, point.y() + range);
    }

    private static void include(Box core, Bounds bounds, double range) {
        core.add(bounds.minX() - range, bounds.minY() - range).add(bounds.maxX() + range, bounds.maxY() + range);
    }

    /** The next area to try. */
    public SearchArea larger() {
        return withMargin(GROWTH * margin);
    }

    public SearchArea withMargin(double metres) {
        return new SearchArea(core, metres);
    }

    /**
     * The area's tiles, or null if they are too many. They are the whole floor's if that is small, or not twice as
     * large.
     *
     * @param rim the metres round it in which bodies can stand too
     */
    @Nullable
    TileFrame frame(Problem problem, double rim) {
        Bounds bounds = problem.world().bounds();
        double side = problem.robot().step().orElseThrow();
        Box part = new Box()
                .reset(Math.max(bounds.minX(), core.minX() - margin), Math.max(bounds.minY(), core.minY() - margin))
                .add(Math.min(bounds.maxX(), core.maxX() + margin), Math.min(bounds.maxY(), core.maxY() + margin));
        double area = (part.maxX() - part.minX()) * (part.maxY() - part.minY());
        Box robot = TileTranslation.boxOfRobot(problem);
        double x = (robot.minX() + robot.maxX()) / 2;
        double y = (robot.minY() + robot.maxY()) / 2;
        TileFrame whole = bounds.width() * bounds.height() <= Math.max(2 * area, TileLattice.SMALL_FLOOR * side * side)
                ? TileFrame.over(bounds, x, y, side)
                : null;
        return whole != null ? whole : TileFrame.over(bounds, x, y, side, part, rim);
    }
}
