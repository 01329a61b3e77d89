package dev.namo.planners.explore.internal;

import dev.namo.api.Bounds;
import dev.namo.api.Point;
import java.util.BitSet;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The cells of the floor whose centres have been in view. They are numbered row by row. */
final class Coverage {
    private final Bounds bounds;
    private final double cell;
    private final int columns;
    private final int rows;
    private final BitSet seen = new BitSet();

    /** Takes the cells from one number up to, but not including, another in the same row. */
    interface Run {
        void accept(int from, int to);
    }

    Coverage(Bounds bounds, double cell) {
        this.bounds = bounds;
        this.cell = cell;
        this.columns = (int) Math.ceil(bounds.width() / cell);
        this.rows = (int) Math.ceil(bounds.height() / cell);
    }

    int columns() {
        return columns;
    }

    int size() {
        return columns * rows;
    }

    boolean isSeen(int number) {
        return seen.get(number);
    }

    /** The cell at a point, or the nearest one. */
    int at(Point point) {
        int column = Math.max(0, Math.min(columns - 1, (int) ((point.x() - bounds.minX()) / cell)));
        int row = Math.max(0, Math.min(rows - 1, (int) ((point.y() - bounds.minY()) / cell)));
        return row * columns + column;
    }

    Point centre(int number) {
        int row = number / columns;
        return Point.of(bounds.minX() + (number % columns + 0.5) * cell, bounds.minY() + (row + 0.5) * cell);
    }

    /** Marks a view as seen, and hands on the cells that were not. */
    void add(List<Point> view, Run fresh) {
        forRunsIn(view, (from, to) -> {
            forUnseenRuns(from, to, fresh);
            seen.set(from, to);
        });
    }

    void forUnseenRuns(int from, int to, Run action) {
        BitSet part = seen.get(from, to);
        int start = part.nextClearBit(0);
        while (start < to - from) {
            int next = part.nextSetBit(start);
            int end = next < 0 ? to - from : next;

            action.accept(from + start, from + end);
            start = next < 0 ? end : part.nextClearBit(end);
        }
    }

    /** Hands on the cells whose centres lie in a polygon. */
    void forRunsIn(List<Point> polygon, Run action) {
        IntArrayList crossings = new IntArrayList();
        for (int i = 0; i < polygon.size(); i++) {
            Point a = polygon.get(i);
            Point b = polygon.get((i + 1) % polygon.size());
            int end = firstAfter(Math.max(a.y(), b.y()) - bounds.minY(), rows);
            for (int row = firstAfter(Math.min(a.y(), b.y()) - bounds.minY(), rows); row < end; row++) {
                double x = a.x() + (bounds.minY() + (row + 0.5) * cell - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
                crossings.add(row * columns + firstAfter(x - bounds.minX(), columns));
            }
        }
        crossings.sortThis();
        for (int i = 0; i + 1 < crossings.size(); i += 2) {
            action.accept(crossings.get(i), crossings.get(i + 1));
        }
    }

    private int firstAfter(double offset, int count) {
        return (int) Math.max(0, Math.min(count, Math.ceil(offset / cell - 0.5)));
    }
}
