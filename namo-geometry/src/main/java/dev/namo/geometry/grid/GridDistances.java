package dev.namo.geometry.grid;

import dev.namo.api.Bounds;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The distance from some nodes to every other, on a grid of one layer as it was when the field was made, with eight
 * neighbours and no corner cut. It is Dial's algorithm, and floods only as far as each question needs. Its memory is
 * sized by the bounds, so it suits a caller that asks about most of a floor of modest size.
 */
public final class GridDistances {
    /** The lengths of moves. Their ratio is just under √2, so that a distance is a lower bound. */
    private static final int STRAIGHT = 169;

    private static final int DIAGONAL = 239;
    /** A caller keeps about three fields at once. */
    private static final int BYTES_TO_A_NODE = 3 * Integer.BYTES;

    private static final int BLOCKED = -1;
    private static final int FAR = Integer.MAX_VALUE;

    private final Grid grid;
    private final int columns;
    private final int rows;
    private final long[] sources;
    private final long toward;
    private final double limit;
    private final int[] distances;

    /** The open nodes by their distance in straight moves. None can bring another of its own bucket nearer. */
    private final List<Ints> buckets = new ArrayList<>();

    private int next;

    private interface Run {
        void open(long free, int first, int count);
    }

    /**
     * A field that leaves out every node through which no way from the sources to some node is within a limit.
     *
     * @param limit in metres, or infinity
     */
    public GridDistances(Grid grid, Bounds bounds, long[] sources, long toward, double limit) {
        this.grid = grid;
        this.sources = sources;
        this.toward = toward;
        this.limit = limit / grid.lattice().cell() * STRAIGHT;
        // A blocked rim spares the flood any test of the edges.
        columns = (int) Math.ceil(bounds.width() / grid.lattice().cell()) + 2;
        rows = (int) Math.ceil(bounds.height() / grid.lattice().cell()) + 2;
        GridTooLargeException.requireRoom(grid.meter(), (long) columns * rows, BYTES_TO_A_NODE);
        distances = new int[columns * rows];
        Arrays.fill(distances, BLOCKED);
        forWordsIn(bounds, this::openAll);
    }

    private GridDistances(GridDistances before) {
        grid = before.grid;
        sources = before.sources;
        toward = before.toward;
        limit = before.limit;
        columns = before.columns;
        rows = before.rows;
        distances = before.distances.clone();
    }

    /** The field after the grid has gained free nodes in a box. Only those that come nearer are flooded again. */
    public GridDistances openedIn(Bounds box) {
        while (next < buckets.size()) {
            floodBucket();
        }
        GridDistances after = new GridDistances(this);
        after.forWordsIn(box, after::open);
        return after;
    }

    private void forWordsIn(Bounds box, Run run) {
        Lattice lattice = grid.lattice();
        int left = Math.max(0, (int) lattice.column(box.minX()));
        int right = Math.min(columns - 3, (int) lattice.column(box.maxX()) + 1);
        int top = Math.min(rows - 3, (int) lattice.row(box.maxY()) + 1);
        for (int first = left; first <= right; first = (first | (Long.SIZE - 1)) + 1) {
            grid.meter().check();
            for (int row = Math.max(0, (int) lattice.row(box.minY())); row <= top; row++) {
                long free = grid.free(Node.corner(Node.of(first, row, 0)))[row % Long.SIZE];
                run.open(
                        free >>> first,
                        (row + 1) * columns + first + 1,
                        Math.min(right, first | (Long.SIZE - 1)) - first + 1);
            }
        }
        for (long source : sources) {
            relax(index(source), 0);
        }
    }

    /** Takes in a run of nodes of a new field, a stretch of free ones at a time. */
    private void openAll(long free, int first, int count) {
        for (long left = free & (-1L >>> (Long.SIZE - count)); left != 0; ) {
            int from = Long.numberOfTrailingZeros(left);
            long carried = left + Long.lowestOneBit(left);
            Arrays.fill(distances, first + from, first + Long.numberOfTrailingZeros(carried), FAR);
            left &= carried;
        }
    }

    /** Takes in a run of nodes, whose bits say which are free. Those with a distance may now lead further. */
    private void open(long free, int first, int count) {
        for (int i = 0; i < count; i++) {
            if (distances[first + i] == BLOCKED) {
                distances[first + i] = (free >>> i & 1) == 0 ? BLOCKED : FAR;
            } else if (distances[first + i] != FAR) {
                enqueue(first + i);
            }
        }
    }

    /** The metres to a node: infinite if it is not free or there is no way, and a lower bound if it was left out. */
    public double at(long node) {
        int index = index(node);
        while (next < buckets.size() && distances[index] / STRAIGHT > next) {
            floodBucket();
        }
        double distance =
                distances[index] == BLOCKED || distances[index] == FAR ? Double.POSITIVE_INFINITY : distances[index];
        return (distances[index] == BLOCKED ? distance : Math.min(distance, Math.max(0, limit - onward(index))))
                * grid.lattice().cell()
                / STRAIGHT;
    }

    /** A node's place in the array, or that of a node on the rim if it lies outside. */
    private int index(long node) {
        int column = Node.column(node) + 1;
        int row = Node.row(node) + 1;
        return column < 0 || column >= columns || row < 0 || row >= rows ? 0 : row * columns + column;
    }

    private double onward(int index) {
        int row = index / columns;
        return STRAIGHT * Planar.length(index - row * columns - 1 - Node.column(toward), row - 1 - Node.row(toward));
    }

    private void floodBucket() {
        grid.meter().check();
        Ints bucket = buckets.get(next);
        for (int i = 0; i < bucket.size(); i++) {
            int index = bucket.get(i);
            if (distances[index] / STRAIGHT == next && distances[index] + onward(index) <= limit) {
                spread(index, -1);
                spread(index, 1);
            }
        }
        next++;
    }

    private void spread(int index, int side) {
        int row = index + side * columns;
        relax(index + side, distances[index] + STRAIGHT);
        if (distances[row] != BLOCKED) {
            relax(row, distances[index] + STRAIGHT);
            if (distances[index - 1] != BLOCKED) {
                relax(row - 1, distances[index] + DIAGONAL);
            }
            if (distances[index + 1] != BLOCKED) {
                relax(row + 1, distances[index] + DIAGONAL);
            }
        }
    }

    private void relax(int index, int distance) {
        if (distance < distances[index]) {
            distances[index] = distance;
            enqueue(index);
        }
    }

    private void enqueue(int index) {
        int bucket = distances[index] / STRAIGHT;
        while (buckets.size() <= bucket) {
            buckets.add(new Ints());
        }
        buckets.get(bucket).add(index);
    }
}
