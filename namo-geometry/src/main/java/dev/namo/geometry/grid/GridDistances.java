package dev.namo.geometry.grid;

import dev.namo.api.Bounds;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.DistanceField;
import org.jspecify.annotations.Nullable;

/** The distance from some nodes to every other, on a grid of one layer as it was when this was made, with eight
 * neighbours and no corner cut. It is a {@link DistanceField} that floods only as far as each question needs. It copies
 * one bit for each node within the bounds, so it suits a caller that asks about most of a floor of modest size. */
public final class GridDistances implements DistanceField.Moves {
    /** It is just under √2, so that a distance is a lower bound in spite of rounding. */
    private static final double DIAGONAL = 1.41421356;

    private static final int AXES = 4;

    /** A caller keeps about three fields at once, each of which floods a part of the floor. */
    private static final int BYTES_TO_A_NODE = 12;

    private static final int NODES_BETWEEN_CHECKS = 1024;

    private final Grid grid;
    private final int columns;
    private final int rows;
    private final int wordsInRow;
    private final long[] free;
    private final long[] sources;
    private final long toward;

    /** In cells, as the field's distances are. */
    private final double limit;

    private final DistanceField field;

    /** The distances before some nodes were opened, if they were. The field then has only those that came nearer. */
    private final @Nullable GridDistances before;

    private int flooded;

    /** Distances that leave out every node through which no way from the sources to some node is within a limit.
     *
     * @param limit in metres, or infinity */
    public GridDistances(Grid grid, Bounds bounds, long[] sources, long toward, double limit) {
        this.grid = grid;
        this.sources = sources;
        this.toward = toward;
        this.limit = limit / grid.lattice().cell();
        before = null;
        columns = (int) Math.ceil(bounds.width() / grid.lattice().cell());
        rows = (int) Math.ceil(bounds.height() / grid.lattice().cell());
        GridTooLargeException.requireRoom(grid.meter(), (long) columns * rows, BYTES_TO_A_NODE);
        wordsInRow = columns / Long.SIZE + 1;
        free = new long[wordsInRow * rows];
        field = new DistanceField(DistanceField.DIRECTIONS, this);
        open(bounds);
    }

    private GridDistances(GridDistances before, Bounds box) {
        this.before = before;
        grid = before.grid;
        sources = before.sources;
        toward = before.toward;
        limit = before.limit;
        columns = before.columns;
        rows = before.rows;
        wordsInRow = before.wordsInRow;
        free = before.free.clone();
        field = new DistanceField(DistanceField.DIRECTIONS, this);
        open(box);
    }

    /** The distances after the grid has gained free nodes in a box. Only those that come nearer are flooded again. */
    public GridDistances openedIn(Bounds box) {
        return new GridDistances(this, box);
    }

    private void open(Bounds box) {
        Lattice lattice = grid.lattice();
        int left = Math.max(0, (int) lattice.column(box.minX()));
        int right = Math.min(columns - 1, (int) lattice.column(box.maxX()) + 1);
        int bottom = Math.max(0, (int) lattice.row(box.minY()));
        int top = Math.min(rows - 1, (int) lattice.row(box.maxY()) + 1);
        for (int first = left & -Long.SIZE; first <= right; first += Long.SIZE) {
            grid.meter().check();
            for (int row = bottom; row <= top; row++) {
                long now = grid.free(Node.corner(Node.of(first, row, 0)))[row % Long.SIZE];
                free[row * wordsInRow + first / Long.SIZE] |= now & Bits.span(left - first, right - first);
            }
        }
        for (long source : sources) {
            if (isFree(Node.column(source), Node.row(source))) {
                field.seed(Node.column(source), Node.row(source), 0);
            }
        }
        if (before == null) {
            return;
        }
        for (int row = bottom - 1; row <= top + 1; row++) {
            for (int column = left - 1; column <= right + 1; column++) {
                if (before.isFree(column, row) && isBesideAnOpening(column, row)) {
                    field.seed(column, row, before.cells(column, row));
                }
            }
        }
    }

    private boolean isBesideAnOpening(int column, int row) {
        return before != null && around(column, row) != before.around(column, row);
    }

    private boolean isFree(int column, int row) {
        return column >= 0
                && column < columns
                && row >= 0
                && row < rows
                && (free[row * wordsInRow + column / Long.SIZE] >>> column & 1) != 0;
    }

    /** The directions, as bits, in which a node's neighbours are free. */
    private int around(int column, int row) {
        int directions = 0;
        for (int d = 0; d < DistanceField.DIRECTIONS; d++) {
            directions |= isFree(column + DistanceField.dx(d), row + DistanceField.dy(d)) ? 1 << d : 0;
        }
        return directions;
    }

    @Override
    public double leastStep() {
        return 1;
    }

    @Override
    public void from(int column, int row, double cells, double[] costs) {
        boolean isNews = before == null || cells < before.cells(column, row) - 1e-9 || isBesideAnOpening(column, row);
        int open = isNews && cells + onward(column, row) <= limit ? around(column, row) : 0;
        for (int d = 0; d < AXES; d++) {
            boolean cutsNoCorner = (open >> d & open >> (d + 1) % AXES & open >> (AXES + d) & 1) != 0;
            costs[d] = (open >> d & 1) != 0 ? 1 : Double.POSITIVE_INFINITY;
            costs[AXES + d] = cutsNoCorner ? DIAGONAL : Double.POSITIVE_INFINITY;
        }
    }

    /** The metres to a node: infinite if it is not free or there is no way, and a lower bound if it was left out. */
    public double at(long node) {
        int column = Node.column(node);
        int row = Node.row(node);
        return isFree(column, row)
                ? Math.min(cells(column, row), Math.max(0, limit - onward(column, row)))
                        * grid.lattice().cell()
                : Double.POSITIVE_INFINITY;
    }

    /** Floods until a node's distance is known. */
    private double cells(int column, int row) {
        if (!isFree(column, row)) {
            return Double.POSITIVE_INFINITY;
        }
        double earlier = before == null ? Double.POSITIVE_INFINITY : before.cells(column, row);
        while (Double.isInfinite(field.cost(column, row)) && field.least() < earlier) {
            double level = field.least();
            while (field.least() == level) {
                field.advance();
                if (++flooded % NODES_BETWEEN_CHECKS == 0) {
                    grid.meter().check();
                }
            }
        }
        return Math.min(earlier, field.cost(column, row));
    }

    private double onward(int column, int row) {
        return Planar.length(column - Node.column(toward), row - Node.row(toward));
    }
}
