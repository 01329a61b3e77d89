package dev.namo.planners.search;

import dev.namo.api.Bounds;
import dev.namo.api.Drive;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.path.Bottlenecks;
import dev.namo.geometry.path.FreeFloor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.locationtech.jts.algorithm.MinimumDiameter;

/**
 * How finely a search looks: its grid, and the length of a motion. After a failure a finer one is tried.
 *
 * @param standIn the radius of the disc that stands in for the robot on the grid, or 0 if that has its own footprint
 */
public record Level(Lattice.Resolution grid, double standIn, double step) {
    /** The number of grids of the robot's own footprint, each with half the cell of the one before. */
    public static final int GRIDS = 4;

    /** One of the levels for the robot's own footprint, from 0 for the coarsest. */
    public static Level of(Problem problem, int index) {
        Robot robot = problem.robot();
        boolean disc = robot.footprint().isEmpty();
        Bounds own = disc ? null : robot.footprint().orElseThrow().bounds();
        double size = own == null ? robot.radius() : Math.min(own.width(), own.height()) / 2;
        Bounds bounds = problem.world().bounds();
        double smallest =
                Math.max(size / 32, Math.max(bounds.width(), bounds.height()) / (Lattice.LONGEST_SIDE >> GRIDS));
        double cell = Math.max(smallest, Math.min(size, problem.resolution().orElse(size / 5)));
        double step = Math.max(1, Math.floor(0.7 * size / cell + 1e-9)) * cell;
        // Walls mostly run along the axes. When they do not, the robot is likely to start along them.
        Lattice.Resolution grid = new Lattice.Resolution(
                cell / (1 << index),
                disc ? 1 : 8 << Math.min(index, 2),
                disc || index % 2 == 0 ? 0 : problem.start().heading());
        return new Level(grid, 0, step / (1 << ((index + 1) / 2)));
    }

    /**
     * The same with one layer, which is many times quicker for a polygon. A holonomic square gains
     * little by turning, so it keeps its heading. For any other, the largest disc around its centroid stands in.
     */
    public static Level flat(Problem problem, int index) {
        Level level = of(problem, index);
        Shape shape = problem.robot().footprint().orElse(null);
        if (shape == null) {
            return level;
        }
        if (!hasStandIn(problem)) {
            return new Level(
                    new Lattice.Resolution(level.grid.cell(), 1, problem.start().heading()), 0, level.step);
        }
        double[] ring = Planar.flatten(shape.outline());
        Point centre = shape.centroid();
        return Planar.contains(ring, centre.x(), centre.y())
                ? new Level(
                        new Lattice.Resolution(level.grid.cell(), 1, 0),
                        standIn(shape, Planar.distance(ring, centre.x(), centre.y())),
                        level.step)
                : level;
    }

    /** Whether the robot is a polygon, but no holonomic square. */
    static boolean hasStandIn(Problem problem) {
        Robot robot = problem.robot();
        Shape shape = robot.footprint().orElse(null);
        if (shape == null) {
            return false;
        }
        double side = Math.max(shape.bounds().width(), shape.bounds().height());
        return robot.drive() != Drive.HOLONOMIC || robot.margin() > 0 || side * side >= 1.01 * shape.area();
    }

    /**
     * A convex outline passes no gap narrower than itself, though for a triangle the disc inside it is much smaller.
     */
    private static double standIn(Shape shape, double inscribed) {
        return Body.of(shape, 0).isConvex()
                // A Polygon handed on as a Geometry would make the verifier load JTS, even for a disc.
                ? Math.max(inscribed, 0.45 * new MinimumDiameter(shape.toJts().convexHull(), true).getLength())
                : inscribed;
    }

    /** A level of this kind, drawn at random: its cell is up to four times finer, and its step up to twice as long. */
    public Level varied(Random random) {
        double cell = grid.cell() * (0.25 + 0.75 * random.nextDouble());
        return new Level(withCell(cell).grid, standIn, step * (0.5 + 1.5 * random.nextDouble()));
    }

    /** This level with another cell. */
    public Level withCell(double cell) {
        return new Level(new Lattice.Resolution(cell, grid.headings(), grid.firstHeading()), standIn, step);
    }

    /** The effort for walks: a finer level, or one with headings, is tried after a failure, and may take longer. */
    public int effort(Problem problem) {
        return grid.headings() > 1 || grid.cell() < of(problem, 1).grid.cell() ? 1 : 0;
    }

    /** Each level once, about in the order of what it costs. */
    public static List<Level> all(Problem problem) {
        Set<Level> levels =
                new LinkedHashSet<>(List.of(flat(problem, 0), flat(problem, 1), of(problem, 0), flat(problem, 2)));
        for (int index = 1; index < GRIDS; index++) {
            levels.add(of(problem, index));
        }
        return List.copyOf(levels);
    }

    /** All but the first. */
    public static List<Level> finer(Problem problem) {
        List<Level> all = all(problem);
        return all.subList(1, all.size());
    }

    /**
     * A tree with only the problem's start, at this level.
     *
     * @param effort 0 at first; each unit lets the search for a walk try four times as much
     */
    public MoveTree<FreeFloor> tree(Attempt attempt, int effort) {
        return tree(attempt, effort, Bottlenecks.NONE);
    }

    /** The same, with the bottlenecks that failed walks have shown on this level. */
    public MoveTree<FreeFloor> tree(Attempt attempt, int effort, Bottlenecks known) {
        attempt.meter().count("levels");
        Events.level(attempt.meter(), grid.cell(), step);
        return new MoveTree<>(
                attempt, new FreeFloor(attempt.problem(), grid, standIn, effort, known, attempt.meter()), step);
    }
}
