package dev.namo.planners.search;

import dev.namo.api.Bounds;
import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Lattice.Resolution;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One rung of the ladder that a search climbs when it fails: how fine the grid and the motions are, and how much it may
 * try before it gives up on anything.
 *
 * @param step the length of a motion
 * @param effort 0 at first; each unit lets a search try four times as much
 * @param index its place on the ladder, or -1 for the {@linkplain #hasty hasty} one
 */
public record Level(Resolution grid, double step, int effort, int index) {
    /** The number of grids, each with half the cell of the one before. */
    static final int GRIDS = 4;

    private static final int MOST_EFFORT = 8;

    /** The rung with an index. After the finest grid they start again from the coarsest, with more effort. */
    public static Level of(Problem problem, int index) {
        Robot robot = problem.robot();
        double size = robot.footprint()
                .map(shape -> Math.min(shape.bounds().width(), shape.bounds().height()) / 2)
                .orElse(robot.radius());
        Bounds bounds = problem.world().bounds();
        double smallest =
                Math.max(size / 32, Math.max(bounds.width(), bounds.height()) / (Lattice.LONGEST_SIDE >> GRIDS));
        double cell = Math.max(smallest, Math.min(size, problem.resolution().orElse(size / 5)));
        double step = Math.max(1, Math.floor(0.7 * size / cell + 1e-9)) * cell;
        int finer = index % GRIDS;
        boolean disc = robot.footprint().isEmpty();
        // Walls mostly run along the axes. When they do not, the robot is likely to start along them.
        Resolution grid = new Resolution(
                cell / (1 << finer),
                disc ? 1 : 8 << Math.min(finer, 2),
                disc || finer % 2 == 0 ? 0 : problem.start().heading());
        return new Level(
                grid,
                step / (1 << ((finer + 1) / 2)),
                Math.min(MOST_EFFORT, index / GRIDS + Math.min(1, finer)),
                index);
    }

    /** A count that suits the first rung, scaled to this one. */
    public int scaled(int count) {
        return (int) Math.min(Integer.MAX_VALUE, (long) count << (2 * effort));
    }

    /** Each grid once, the cheapest first. */
    static List<Level> grids(Problem problem) {
        Stream<Level> rungs = IntStream.range(0, GRIDS).mapToObj(index -> of(problem, index));
        Level hasty = of(problem, 0).hasty(problem);
        return (hasty.grid.equals(of(problem, 0).grid) ? rungs : Stream.concat(Stream.of(hasty), rungs)).toList();
    }

    /** Whether this is the first rung. */
    public boolean isFirst() {
        return index == 0;
    }

    /** Whether searches should give up early, since another try follows. */
    public boolean isHasty() {
        return index < 0;
    }

    /** A quick try before this rung. A holonomic square that starts upright gains little by turning, so it does not. */
    public Level hasty(Problem problem) {
        Shape shape = problem.robot().footprint().orElse(null);
        double heading = problem.start().heading();
        Bounds box = shape == null ? null : shape.at(Pose.of(0, 0, heading)).bounds();
        boolean square = shape != null
                && box != null
                && problem.robot().drive() == Drive.HOLONOMIC
                && Math.pow(Math.max(box.width(), box.height()), 2) < 1.01 * shape.area();
        return new Level(square ? new Resolution(grid.cell(), 1, heading) : grid, step, effort, -1);
    }

    /** The same grid and steps without haste. */
    public Level unhurried() {
        return new Level(grid, step, effort, 0);
    }
}
