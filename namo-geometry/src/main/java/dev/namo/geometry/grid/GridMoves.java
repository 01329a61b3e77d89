package dev.namo.geometry.grid;

import dev.namo.api.Costs;
import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.search.DistanceField;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the moves between the nodes of a grid's first layer cost, if the robot may pass through a movable at an
 * estimated price: that of taking hold of it, and moving it by the robot's width. */
public final class GridMoves {
    private static final int AXES = 4;
    private static final int[] UNCOVERED = {};

    private final Grid grid;
    private final Lattice lattice;
    private final Problem problem;
    private final Costs costs;

    /** What a move along an axis costs on plain floor. */
    private final double cell;

    private final int[] @Nullable [] covers = new int[DistanceField.DIRECTIONS][];

    /** The moves of a problem's robot. */
    public GridMoves(Grid grid, Problem problem) {
        this.grid = grid;
        this.problem = problem;
        lattice = grid.lattice();
        costs = problem.costs();
        cell = costs.unit() * lattice.cell();
    }

    /** The movables on a node, or null if something fixed blocks it. */
    private int @Nullable [] cover(int column, int row) {
        long node = Node.of(column, row, 0);
        if (grid.isFree(node)) {
            return UNCOVERED;
        }
        Region region = grid.regionAt(node);
        return region == null ? null : region.cover();
    }

    /** Sets, for each of a {@link DistanceField}'s directions, the cost of the move from a node that is not blocked.
     *
     * @param inwards whether it is instead the move from the neighbour to the node */
    public void fill(int column, int row, boolean inwards, double[] into) {

        double factor = factorRound(column, row);
        if (factor > 0 && isAmidFreeNodes(column, row)) {
            Arrays.fill(into, 0, AXES, factor * cell);
            Arrays.fill(into, AXES, into.length, factor * cell * Math.sqrt(2));
            return;
        }
        int[] here = Objects.requireNonNull(cover(column, row));
        for (int d = 0; d < into.length; d++) {
            int[] there = cover(column + DistanceField.dx(d), row + DistanceField.dy(d));
            covers[d] = there;
            if (there == null || (d >= AXES && cutsACorner(d, here.length + there.length > 0))) {
                into[d] = Double.POSITIVE_INFINITY;
                continue;
            }
            double plain = cell * (d < AXES ? 1 : Math.sqrt(2));
            into[d] = factor > 0 ? factor * plain : Math.max(plain, travel(column, row, d, inwards));
            into[d] += inwards ? price(here, there) : price(there, here);
        }
    }

    /** Whether a node and its neighbours are free, and of one page. */
    private boolean isAmidFreeNodes(int column, int row) {
        int x = column & (Long.SIZE - 1);
        int y = row & (Long.SIZE - 1);
        if (Math.min(x, y) == 0 || Math.max(x, y) == Long.SIZE - 1) {
            return false;
        }
        long[] free = grid.free(Node.corner(Node.of(column, row, 0)));
        return ((free[y - 1] & free[y] & free[y + 1]) >>> (x - 1) & 0b111) == 0b111;
    }

    private boolean cutsACorner(int diagonal, boolean isInAMovable) {
        int[] one = covers[diagonal - AXES];
        int[] other = covers[(diagonal + 1) % AXES];
        return one == null || other == null || (!isInAMovable && one.length + other.length > 0);
    }

    /** The factor of all the ground round a node, or 0 if each move must be asked for. */
    private double factorRound(int column, int row) {
        if (costs.isUniform() || !problem.objective().isUniform()) {
            return costs.isUniform() ? 1 : 0;
        }
        GroundPages.Ground ground = grid.ground(problem).at(Node.corner(Node.of(column, row, 0)));
        int x = column & (Long.SIZE - 1);
        int y = row & (Long.SIZE - 1);
        return (ground.nearOutlines()[y] >>> x & 1) == 0 ? ground.factor(x, y) : 0;
    }

    private double travel(int column, int row, int direction, boolean inwards) {
        Pose here = Pose.of(lattice.x(column), lattice.y(row));
        Pose there =
                Pose.of(lattice.x(column + DistanceField.dx(direction)), lattice.y(row + DistanceField.dy(direction)));
        Pose from = inwards ? there : here;
        Pose to = inwards ? here : there;
        double heading =
                problem.robot().drive() == Drive.HOLONOMIC ? problem.start().heading() : from.bearingTo(to);
        return costs.travel(from.withHeading(heading), to.withHeading(heading));
    }

    /** The price of entering some movables, of which the robot is in others already. Both are in rising order. */
    public double price(int[] entered, int[] already) {
        double price = 0;
        for (int movable : entered) {
            if (Arrays.binarySearch(already, movable) < 0) {
                Obstacle obstacle = grid.layout().obstacle(movable);
                Pose aside = obstacle.pose().toWorld(Pose.of(2 * problem.robot().radius(), 0));
                price += costs.object(obstacle) + costs.hold(obstacle) + costs.move(obstacle, obstacle.pose(), aside);
            }
        }
        return price;
    }
}
