package dev.namo.geometry.grid;

/** The only layer of a grid, until its next update. */
final class GridPlane implements BitPlane {
    private final Grid grid;

    GridPlane(Grid grid) {
        this.grid = grid;
    }

    @Override
    public long row(int row, int firstColumn) {
        return grid.free(Node.of(firstColumn, row & -Long.SIZE, 0))[row & (Long.SIZE - 1)];
    }

    @Override
    public long column(int column, int firstRow) {
        return grid.transposed(Node.of(column & -Long.SIZE, firstRow, 0))[column & (Long.SIZE - 1)];
    }
}
