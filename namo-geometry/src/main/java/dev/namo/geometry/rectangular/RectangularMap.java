package dev.namo.geometry.rectangular;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The plane cut into cells by the sides of upright rectangles, any number of them, and the free component that holds a
 * point. Coordinates are whole numbers, so a fit is exact. A cell is numbered by its row, then its column; axis 0 is x.
 */
public final class RectangularMap {
    private final Lines[] axes;
    private final int side;
    private final int[] reachedIn;
    private final int[] cameFrom;
    private final int[] queue;
    private int flood;
    private int size;

    /** A map of rectangles. {@code sides[axis]} has each one's low and high side in turn. */
    public RectangularMap(long[][] sides) {
        axes = new Lines[] {new Lines(sides[0]), new Lines(sides[1])};
        side = axes[0].strips();
        reachedIn = new int[side * side];
        cameFrom = new int[side * side];
        queue = new int[side * side];
    }

    /** Moves a rectangle along an axis, event by event. The component is stale until the next {@link #flood}. */
    public void shift(int rectangle, int axis, long by) {
        axes[axis].shift(rectangle, by);
    }

    /** The cell at a point, which is free if the point is inside no rectangle. */
    public int cellAt(long x, long y) {
        return axes[1].stripAt(y) * side + axes[0].stripAt(x);
    }

    /** A cell's low side. */
    public long low(int cell, int axis) {
        return axes[axis].start(axis == 0 ? cell % side : cell / side);
    }

    /** A cell's high side. */
    public long high(int cell, int axis) {
        return axes[axis].start(1 + (axis == 0 ? cell % side : cell / side));
    }

    private boolean isFree(int column, int row) {
        for (int word = 0; word < axes[0].words(); word++) {
            if ((axes[0].spanning(column, word) & axes[1].spanning(row, word)) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Finds the component of a free cell. */
    public void flood(int start) {
        flood++;
        size = 0;
        reach(start % side, start / side, start);
        for (int i = 0; i < size; i++) {
            int column = queue[i] % side;
            int row = queue[i] / side;
            reach(column + 1, row, queue[i]);
            reach(column - 1, row, queue[i]);
            reach(column, row + 1, queue[i]);
            reach(column, row - 1, queue[i]);
        }
    }

    private void reach(int column, int row, int from) {
        int cell = row * side + column;
        if (column >= 0 && column < side && row >= 0 && row < side && reachedIn[cell] != flood && isFree(column, row)) {
            reachedIn[cell] = flood;
            cameFrom[cell] = from;
            queue[size++] = cell;
        }
    }

    /** Whether a cell is in the component. */
    public boolean isReached(int cell) {
        return reachedIn[cell] == flood;
    }

    /** The number of cells in the component. */
    public int componentSize() {
        return size;
    }

    /** One of the component's cells. */
    public int componentCell(int i) {
        return queue[i];
    }

    /** The next cell on the way back to where the flood started, or that cell itself. */
    public int cameFrom(int cell) {
        return cameFrom[cell];
    }

    /** Gives each cell of the component that meets the closed box from (x0, y0) to (x1, y1). */
    public void forReachedCells(long x0, long y0, long x1, long y1, IntConsumer action) {
        int left = axes[0].stripAt(x0);
        int right = axes[0].stripAt(x1);
        for (int row = axes[1].stripAt(y0), top = axes[1].stripAt(y1); row <= top; row++) {
            for (int cell = row * side + left; cell <= row * side + right; cell++) {
                if (isReached(cell)) {
                    action.accept(cell);
                }
            }
        }
    }

    /** Every line and every strip, so two maps are the same if this is. */
    @Override
    public String toString() {
        return Arrays.toString(axes);
    }
}
