package dev.namo.planners.rearrange.space;

import dev.namo.api.Meter;
import java.util.Arrays;

/**
 * The cheapest way to give each row of a square matrix its own column: the Hungarian method with potentials. Setting
 * or changing one row takes one augmenting path, in O(n²). Once every row is set, the result is the optimum.
 */
public final class Assignment {
    private static final int NONE = -1;
    private static final int CHECK_EVERY = 1 << 16;

    private final int size;
    private final Meter meter;
    private final double[][] costs;
    private final double[] rowPotential;
    private final double[] columnPotential;

    /** The last entry is a spare column, from which an augmenting path starts. */
    private final int[] rowOf;

    private final int[] previous;
    private final double[] slack;
    private final boolean[] visited;
    private int unchecked;

    /** An assignment in which no row is set. */
    public Assignment(int size, Meter meter) {
        this.size = size;
        this.meter = meter;
        costs = new double[size][];
        rowPotential = new double[size];
        columnPotential = new double[size + 1];
        rowOf = new int[size + 1];
        previous = new int[size + 1];
        slack = new double[size + 1];
        visited = new boolean[size + 1];
        clear();
    }

    /** Unsets every row. */
    public void clear() {
        Arrays.fill(rowOf, NONE);
        Arrays.fill(columnPotential, 0);
    }

    /** Becomes equal to another of the same size. */
    public void copy(Assignment other) {
        System.arraycopy(other.costs, 0, costs, 0, size);
        System.arraycopy(other.rowPotential, 0, rowPotential, 0, size);
        System.arraycopy(other.columnPotential, 0, columnPotential, 0, size);
        System.arraycopy(other.rowOf, 0, rowOf, 0, size);
    }

    /** Sets a row that is not set, or changes one when all are. The costs are finite, and are not copied. */
    public void set(int row, double[] rowCosts) {
        costs[row] = rowCosts;
        rowPotential[row] = 0;
        for (int column = 0; column < size; column++) {
            rowOf[column] = rowOf[column] == row ? NONE : rowOf[column];
        }
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        Arrays.fill(visited, false);
        rowOf[size] = row;
        int column = size;
        while (rowOf[column] != NONE) {
            column = growFrom(column);
        }
        for (; column != size; column = previous[column]) {
            rowOf[column] = rowOf[previous[column]];
        }
    }

    /** Adds a column to the alternating tree, and shifts the potentials until another one is tight. */
    private int growFrom(int from) {
        unchecked += size;
        if (unchecked > CHECK_EVERY) {
            unchecked = 0;
            meter.check();
        }
        visited[from] = true;
        int row = rowOf[from];
        int nearest = NONE;
        for (int column = 0; column < size; column++) {
            if (!visited[column]) {
                double reduced = costs[row][column] - rowPotential[row] - columnPotential[column];
                if (reduced < slack[column]) {
                    slack[column] = reduced;
                    previous[column] = from;
                }
                nearest = nearest == NONE || slack[column] < slack[nearest] ? column : nearest;
            }
        }
        double shift = slack[nearest];
        for (int column = 0; column <= size; column++) {
            if (visited[column]) {
                rowPotential[rowOf[column]] += shift;
                columnPotential[column] -= shift;
            } else {
                slack[column] -= shift;
            }
        }
        return nearest;
    }

    int rowOf(int column) {
        return rowOf[column];
    }

    /** The sum of the chosen costs. */
    public double cost() {
        double sum = 0;
        for (int column = 0; column < size; column++) {
            sum += costs[rowOf[column]][column];
        }
        return sum;
    }
}
