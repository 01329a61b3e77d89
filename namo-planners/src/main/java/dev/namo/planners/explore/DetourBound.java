package dev.namo.planners.explore;

import dev.namo.api.Bounds;
import dev.namo.api.Pose;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.GridDistances;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.search.Frontier;
import java.util.Arrays;

/**
 * A lower bound on the walk to the goal past an object that has just been put down. It is A* within a box round the
 * object, whose heuristic is the distance with the object lifted. That is exact once the object is behind, so the bound
 * is nearly always tight, and its cost does not grow with the floor.
 */
final class DetourBound {
    /** It stops this many metres short of the best bound, which spares it the many ways that are all but equal. */
    private static final double NEAR = 1e-3;

    private final Grid grid;
    private final GridDistances ahead;
    private final int left;
    private final int bottom;
    private final int columns;
    private final int rows;
    private final double[] walked;
    private final Frontier open = new Frontier();

    /** The least estimate of a way that leaves the box, or ends in it. */
    private double least = Double.POSITIVE_INFINITY;

    private DetourBound(Grid grid, GridDistances ahead, Bounds box) {
        this.grid = grid;
        this.ahead = ahead;
        left = (int) grid.lattice().column(box.minX());
        bottom = (int) grid.lattice().row(box.minY());
        columns = (int) grid.lattice().column(box.maxX()) + 1 - left;
        rows = (int) grid.lattice().row(box.maxY()) + 1 - bottom;
        walked = new double[columns * rows];
        Arrays.fill(walked, Double.POSITIVE_INFINITY);
    }

    /** The least metres from a pose, by one of the nodes round it, to the sources of a field. */
    static double metres(Grid grid, GridDistances ahead, Bounds box, Pose from, long[] nodes) {
        DetourBound search = new DetourBound(grid, ahead, box);
        for (long node : nodes) {
            if (grid.isFree(node)) {
                search.reach(
                        Node.column(node),
                        Node.row(node),
                        from.distanceTo(grid.lattice().pose(node)));
            }
        }
        while (search.open.least() < search.least - NEAR) {
            search.expand(search.open.pop());
        }
        return Math.min(search.least, search.open.least());
    }

    private void expand(int index) {
        int column = left + index % columns;
        int row = bottom + index / columns;
        double cell = grid.lattice().cell();
        for (int side = -1; side <= 1; side += 2) {
            if (isFree(column + side, row)) {
                reach(column + side, row, walked[index] + cell);
            }
            if (isFree(column, row + side)) {
                reach(column, row + side, walked[index] + cell);
                for (int across = -1; across <= 1; across += 2) {
                    if (isFree(column + across, row) && isFree(column + across, row + side)) {
                        reach(column + across, row + side, walked[index] + Math.sqrt(2) * cell);
                    }
                }
            }
        }
    }

    private boolean isFree(int column, int row) {
        return grid.isFree(Node.of(column, row, 0));
    }

    private void reach(int column, int row, double metres) {
        boolean inside = column >= left && column < left + columns && row >= bottom && row < bottom + rows;
        int index = (row - bottom) * columns + column - left;
        if (inside && metres >= walked[index] - 1e-9) {
            return;
        }
        double rest = ahead.at(Node.of(column, row, 0));
        if (inside && rest > 0) {
            walked[index] = metres;
            open.push(metres + rest, index);
        } else {
            least = Math.min(least, metres + rest);
        }
    }
}
