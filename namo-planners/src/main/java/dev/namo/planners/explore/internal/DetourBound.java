package dev.namo.planners.explore.internal;

import dev.namo.api.Bounds;
import dev.namo.api.Pose;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.GridDistances;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.search.DistanceField;
import java.util.Arrays;

/**
 * A lower bound on the walk to the goal past an object that has just been put down. It is A* within a box round the
 * object, whose heuristic is the distance with the object lifted. That is exact once the object is behind, so the bound
 * is nearly always tight, and its cost does not grow with the floor.
 */
final class DetourBound implements DistanceField.Moves {
    /** It stops this many metres short of the best bound, which spares it the many ways that are all but equal. */
    private static final double NEAR = 1e-3;

    private final Grid grid;
    private final GridDistances toGoal;
    private final int left;
    private final int bottom;
    private final int columns;
    private final int rows;
    private final DistanceField walked;

    /** The least estimate of a way that leaves the box, or ends in it. */
    private double least = Double.POSITIVE_INFINITY;

    private DetourBound(Grid grid, GridDistances toGoal, Bounds box) {
        this.grid = grid;
        this.toGoal = toGoal;
        left = (int) grid.lattice().column(box.minX());
        bottom = (int) grid.lattice().row(box.minY());
        columns = (int) grid.lattice().column(box.maxX()) + 1 - left;
        rows = (int) grid.lattice().row(box.maxY()) + 1 - bottom;
        walked = new DistanceField(DistanceField.DIRECTIONS, this);
    }

    /** The least metres from a pose, by one of the nodes round it, to the sources of a field. */
    static double metres(Grid grid, GridDistances toGoal, Bounds box, Pose from, long[] nodes) {
        DetourBound search = new DetourBound(grid, toGoal, box);
        for (long node : nodes) {
            if (grid.isFree(node)) {
                search.walked.seed(
                        Node.column(node),
                        Node.row(node),
                        from.distanceTo(grid.lattice().pose(node)));
            }
        }
        while (search.walked.least() < search.least - NEAR) {
            search.walked.advance();
        }
        return Math.min(search.least, search.walked.least());
    }

    @Override
    public void from(int column, int row, double metres, double[] costs) {
        boolean inside = column >= left && column < left + columns && row >= bottom && row < bottom + rows;
        double rest = estimate(column, row);
        if (!inside || rest == 0) {
            least = Math.min(least, metres + rest);
            Arrays.fill(costs, Double.POSITIVE_INFINITY);
            return;
        }
        for (int d = 0; d < costs.length; d++) {
            int x = column + DistanceField.dx(d);
            int y = row + DistanceField.dy(d);
            boolean isDiagonal = x != column && y != row;
            boolean isOpen = isFree(x, y) && (!isDiagonal || (isFree(x, row) && isFree(column, y)));
            costs[d] = isOpen ? grid.lattice().cell() * (isDiagonal ? Math.sqrt(2) : 1) : Double.POSITIVE_INFINITY;
        }
    }

    @Override
    public double estimate(int column, int row) {
        return toGoal.at(Node.of(column, row, 0));
    }

    private boolean isFree(int column, int row) {
        return grid.isFree(Node.of(column, row, 0));
    }
}
