package dev.namo.geometry.grid;

import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;

/** The only layer of a grid, until its next move. A tile is transposed when a column of it is first asked for. */
final class GridFloor implements BitFloor {
    private final Grid grid;
    private final LongObjectHashMap<long[]> transposed = new LongObjectHashMap<>();

    // Most questions are about the same tile as the one before.
    private long rowsCorner = -1;
    private long columnsCorner = -1;
    private long[] rows = new long[0];
    private long[] columns = new long[0];

    GridFloor(Grid grid) {
        this.grid = grid;
    }

    @Override
    public long row(int row, int firstColumn) {
        long corner = Node.of(firstColumn, row & -Long.SIZE, 0);
        if (corner != rowsCorner) {
            rows = grid.free(corner);
            rowsCorner = corner;
        }
        return rows[row & (Long.SIZE - 1)];
    }

    @Override
    public long column(int column, int firstRow) {
        long corner = Node.of(column & -Long.SIZE, firstRow, 0);
        if (corner != columnsCorner) {
            columns = transposed.getIfAbsentPutWithKey(corner, key -> Bits.transposed(grid.free(key)));
            columnsCorner = corner;
        }
        return columns[column & (Long.SIZE - 1)];
    }
}
